/** Reads an app's source, without running it, for whatever has no web form. */
import { scriptExtensions } from '../bundler/flavours/flavour.ts';
import { FLAVOURS } from '../bundler/flavours/index.ts';
import { type Project, relativeToProject } from '../project/project.ts';
import { readText } from '../project/read-text.ts';
import { appModules } from '../project/source-files.ts';
import type { Finding } from './finding.ts';
import { checkMarkup } from './markup.ts';
import { pluginChecker } from './plugins.ts';
import { checkScript } from './script.ts';

export function checkProject(project: Project): Finding[] {
  const checkPlugin = pluginChecker(project);
  const flavour = FLAVOURS[project.flavour];
  const paths = [...appModules(project, [`**/*.{xml,${scriptExtensions(flavour).join()}}`]).values()].sort();
  // `.web.ts` is what runs in place of a `.js` of the same name, too.
  const isReplaced = (path: string): boolean =>
    /\.[jt]s$/.test(path) &&
    ['js', 'ts'].some((ending) => paths.includes(path.replace(/\w+$/, `web.${ending}`)));
  return paths
    .filter((path) => !isReplaced(path))
    .flatMap((path) => {
      const source = readText(`${project.sourceDir}/${path}`);
      const file = relativeToProject(project, `${project.sourceDir}/${path}`);
      const found = path.endsWith('.xml')
        ? checkMarkup(source, file, project, checkPlugin)
        : checkScript(source, file, checkPlugin, flavour);
      return found
        .sort((a, b) => a.line - b.line)
        .map(({ kind, name, line, remedy }) => ({ kind, name, file, line, remedy }));
    });
}
