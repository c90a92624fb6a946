/** Registers the app's markup, scripts and stylesheets by name, which is how core finds pages. */
import { basename } from 'node:path';
import type { Plugin } from 'vite';
import { findUnpaired } from '../../project/letter-case.ts';
import { isFile, ownFile } from '../../project/paths.ts';
import { relativeToProject } from '../../project/project.ts';
import { readText } from '../../project/read-text.ts';
import { appModules } from '../../project/source-files.ts';
import { lineAt, UserError } from '../../project/user-error.ts';
import type { Context } from '../context.ts';
import { hotLoader } from '../dev/hot-modules.ts';
import { virtualModule } from '../filters.ts';
import { emptyMarkup } from '../markup/scan.ts';
import { isStylesheet, sheetId } from '../styles/plugin.ts';
import { laterModules } from './first-screen.ts';
import { folderModules } from './folder-modules.ts';
import { waitingScripts } from './top-level-await.ts';

export const REGISTRY_ID = '/@nsweb/registry.js';
const LATER_ID = '/@nsweb/pages.js';

const QUALIFIERS = /\.(land|port|min[WH]+\d+)(?=\.)/g;
const MAIN_MODULE =
  /^(?!\s*(?:\/|\*)).*\bApplication\.run\(\s*(?:\{\s*moduleName:\s*)?(['"])([^'"]+)\1\s*[,})]/m;

/** The error for a page that the app opens first but does not have. */
export function checkPage(
  { project, flavour }: Context,
  name: string,
  file: string,
  line: number,
): UserError | undefined {
  const wanted = name
    .trim()
    .replace(/^(~\/?|\.?\/)/, '')
    .replace(/\.(xml|js|ts)$/, '');
  const markup = `${project.sourceDir}/${wanted}.xml`;
  if (isFile(markup) && !/<\w/.test(readText(markup).replace(/<!--[^]*?-->/g, '')))
    return emptyMarkup(relativeToProject(project, markup));
  const pages = [...appModules(project, flavour.registered).keys()].map((module) =>
    module.replace(QUALIFIERS, ''),
  );
  if (['xml', 'js', 'ts'].some((extension) => pages.includes(`${wanted}.${extension}`))) return undefined;
  const expected = relativeToProject(project, markup);
  const isTwin = (page: string): boolean => page.toLowerCase() === `${wanted}.xml`.toLowerCase();
  if (pages.some((page) => isTwin(page) && basename(page, '.xml') === basename(wanted))) return undefined;
  const twin = pages.find(isTwin);
  const remedy = twin
    ? `The file ${twin} differs in letter case: make the two alike.`
    : `Create ${expected}, or correct the name.`;
  return new UserError(`The page "${name}" does not exist. ${remedy}`, {
    file: relativeToProject(project, file),
    line,
  });
}

function checkMainPage(context: Context): UserError | undefined {
  const { project } = context;
  const source = readText(project.entry);
  const call = MAIN_MODULE.exec(source);
  return call ? checkPage(context, call[2], project.entry, lineAt(source, call.index)) : undefined;
}

function warnOfUnpaired({ project, logger }: Context, names: string[]): void {
  const anchors = [...names.filter((name) => name.endsWith('.xml')), 'app.css'];
  for (const [file, anchor] of findUnpaired(names, anchors)) {
    if (anchor === 'app.css' && !isStylesheet(file)) continue;
    const path = relativeToProject(project, `${project.sourceDir}/${file}`);
    logger.warn(
      `${path}: This name differs from ${anchor} in letter case, so the file is not found. Make the two alike.`,
    );
  }
}

/** As on a device, a platform's stylesheet takes the plain one's place. Some authors expect both to apply. */
function warnOfHidden({ project, logger }: Context, modules: Map<string, string>): void {
  for (const [name, file] of modules) {
    const plain = `${project.sourceDir}/${name}`;
    if (file === name || !isStylesheet(name) || !isFile(plain)) continue;
    if (/@(import|use)\b/.test(readText(`${project.sourceDir}/${file}`))) continue;
    logger.warn(
      `${relativeToProject(project, plain)}: This is not used in the ${project.look} look, where ${file} takes its place. To have both, import it there.`,
    );
  }
}

/** The source of an object with a loader for each module. */
function loadersOf(context: Context, modules: [name: string, file: string][]): string {
  const { project } = context;
  // `require` defers each module until core asks for it, so a page that is never opened never runs.
  const entries = modules.map(([name, file]) => {
    const written = `${project.sourceDir}/${file}`;
    const path = context.additions.replacements[written] ?? written;
    const id = isStylesheet(path) ? sheetId(path) : path;
    const isHot = context.isDev && (isStylesheet(file) || /\.xml$/i.test(file));
    const loader = isHot ? hotLoader(project, name, path, id) : `() => require(${JSON.stringify(id)})`;
    return `${JSON.stringify(`./${name}`)}: ${loader},`;
  });
  return `{\n${entries.join('\n')}\n}`;
}

export function registryPlugins(context: Context): Plugin[] {
  let later: [string, string][] = [];
  const first = virtualModule(REGISTRY_ID, function () {
    const { project } = context;
    this.addWatchFile(project.entry);
    const fault = checkMainPage(context);
    if (fault) throw fault;
    const modules = appModules(project, context.flavour.registered);
    warnOfUnpaired(context, [...modules.keys()]);
    warnOfHidden(context, modules);
    const waiting = project.flavour === 'core' ? waitingScripts(context) : new Set();
    const registered = [...folderModules(project, modules), ...modules].filter(
      ([, file]) => !waiting.has(`${project.sourceDir}/${file}`),
    );
    const laterNames = laterModules(context, new Map(registered));
    later = registered.filter(([name]) => laterNames.has(name));
    const fetching = `import { fetchLater } from ${JSON.stringify(ownFile('platform/boot/later-pages.js'))};
fetchLater(() => import('${LATER_ID}'));`;
    const loaders = loadersOf(
      context,
      registered.filter(([name]) => !laterNames.has(name)),
    );
    return `${later.length > 0 ? fetching : ''}\nexport default ${loaders};`;
  });
  return [first, virtualModule(LATER_ID, () => `export default ${loadersOf(context, later)};`)];
}
