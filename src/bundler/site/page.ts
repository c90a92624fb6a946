/** The HTML page and the script that starts the app. Neither exists on disk. */
import type { Plugin } from 'vite';
import { ownFile } from '../../project/paths.ts';
import { ASSETS_ID } from '../assets/plugin.ts';
import type { Context } from '../context.ts';
import { exactRegex } from '../filters.ts';
import { listsSqlite } from '../implementations/manifests.ts';
import { rulesFor } from '../legacy/rules.ts';
import { addAllElements } from '../markup/elements.ts';
import { REGISTRY_ID } from '../modules/registry.ts';
import { waitingScripts } from '../modules/top-level-await.ts';
import { barColorStatement } from './bar-color.ts';
import { platformFile } from '../scripts/native-classes.ts';
import { pageHtml, withWholePreviewUrl } from './html.ts';

const START_ID = '/@nsweb/start.js';

function startScript(context: Context): string {
  const { project, flavour, isDev, tests } = context;
  const own = (path: string): string => JSON.stringify(ownFile(path));
  const { glue } = flavour;
  const waiting = waitingScripts(context);
  const main = [...(glue ? [ownFile(glue)] : []), tests?.main ?? project.entry].map(
    (file) => `${waiting.has(file) ? 'return import' : 'require'}(${JSON.stringify(file)});`,
  );
  if (project.platform !== 'web') main.unshift(`require(${JSON.stringify(platformFile(project.platform))});`);
  if (project.settings.urls)
    main.unshift(`require(${own('platform/address/pages.js')}).showPagesInAddress();`);
  // Imported, it would be hoisted above the prelude, and the parts of core that it uses with it.
  const shell = `require(${own('shell/index.js')});`;
  // A page's script may open a database and write to it at once, which takes the lock that tabs share.
  const ready = listsSqlite(project)
    ? `ready: require(${own('platform/file-system/tab-lock.js')}).joinTabs(),`
    : '';
  const run = `start({ assets, modules, ${ready} main() { ${main.join(' ')} } })`;
  const forOldCode = rulesFor(project).flatMap(({ runtime = [] }) => runtime);
  const offline = `import { joinRelease } from ${own('platform/offline/register.js')};`;
  return `
import ${own('platform/boot/prelude.js')};
import ${own(`platform/look/${project.look}.js`)};
${forOldCode.map((file) => `import ${own(file)};`).join('')}
${barColorStatement(project)}
import { start } from ${own('platform/boot/start.js')};
import assets from '${ASSETS_ID}';
import modules from '${REGISTRY_ID}';
${isDev ? `${addAllElements()} ${shell}` : ''}
${project.settings.pwa && !isDev ? `${offline} joinRelease(assets).then(() => ${run})` : run};
`;
}

export function pagePlugin(context: Context): Plugin {
  const isPage = (id: string): boolean => id === `${context.project.root}/index.html`;
  const filter = { id: [/\/index\.html$/, exactRegex(START_ID)] };
  return {
    name: 'nsweb:page',
    enforce: 'pre',
    config: () => ({ define: { __NSWEB_FLAVOUR__: JSON.stringify(context.project.flavour) } }),
    generateBundle: {
      // Last, when the page is as it will be served.
      order: 'post',
      handler(_options, { 'index.html': page }) {
        const { siteUrl } = context.project.settings;
        if (siteUrl && page?.type === 'asset')
          page.source = withWholePreviewUrl(String(page.source), siteUrl);
      },
    },
    resolveId: { filter, handler: (id) => (id === START_ID || isPage(id) ? id : undefined) },
    load: {
      filter,
      handler: (id) =>
        id === START_ID ? startScript(context) : isPage(id) ? pageHtml(context.project, START_ID) : undefined,
    },
  };
}
