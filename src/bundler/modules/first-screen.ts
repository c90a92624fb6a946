/** Chooses which modules of a large Core app must be there when it starts. The rest arrive just after its first screen. */
import { withoutEndings } from '../../project/mentions.ts';
import { readText } from '../../project/read-text.ts';
import type { Context } from '../context.ts';

/** Below this, a second request would cost more than it saves. */
const MANY_PAGES = 80;
/** These give a module at once, whatever its name, so they cannot wait for one. */
const LOADS_AT_ONCE =
  /\b[bB]uilder\w*\.(load|parse|createViewFromEntry)|\b(loadModule|moduleExists)\b|\brequire\(\s*[a-z_$]/;
const QUOTED_PATH = /['"`](?:[.~]?\/)?([\w@][\w./-]*)['"`]/g;

function pathsIn(text: string): string[] {
  return [...text.matchAll(QUOTED_PATH)].map(([, path]) => withoutEndings(path).replace(/\/$/, ''));
}

/** The names of those that can come later. `modules` has the file of each name. */
export function laterModules({ project, isDev, tests }: Context, modules: Map<string, string>): Set<string> {
  const names = [...modules.keys()];
  const markup = names.filter((name) => name.endsWith('.xml'));
  if (isDev || tests || project.settings.urls || markup.length < MANY_PAGES) return new Set();
  const textOf = (name: string): string => readText(`${project.sourceDir}/${modules.get(name)}`);
  const scripts = names.filter((name) => /\.[jt]s$/.test(name)).map(textOf);
  if (scripts.some((text) => LOADS_AT_ONCE.test(text))) return new Set();

  // `showModal` gives its view at once, and a stylesheet may be added by name.
  const openers = [
    readText(project.entry),
    ...scripts.filter((text) => /\b(showModal|addCssFile)\b/.test(text)),
  ];
  const needed = new Set(['app', ...openers.flatMap(pathsIn)]);
  for (const stem of needed) {
    for (const text of markup.filter((name) => withoutEndings(name) === stem).map(textOf)) {
      for (const [attribute] of text.matchAll(/\b(defaultPage|codeFile|cssFile|import)\s*=\s*(".*?"|'.*?')/g))
        for (const path of pathsIn(attribute)) needed.add(path);
      for (const [, prefix, quoted] of text.matchAll(/\bxmlns:(\w+)\s*=\s*(".*?"|'.*?')/g)) {
        const [folder = ''] = pathsIn(quoted);
        const tags = [...text.matchAll(new RegExp(`<${prefix}:([\\w-]+)`, 'g'))].map(
          ([, tag]) => `${folder}/${tag}`,
        );
        for (const path of [folder, ...tags]) needed.add(path.replace(/^\//, ''));
      }
    }
  }
  const lowered = new Set([...needed].map((stem) => stem.toLowerCase()));
  return new Set(names.filter((name) => !lowered.has(withoutEndings(name).toLowerCase())));
}
