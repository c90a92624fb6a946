/** Reads an app's source, without running it, for whatever has no web implementation. */
import type { Context } from '../bundler/context.ts';
import { sourcePattern } from '../bundler/flavours/flavour.ts';
import { seemsUsed } from '../bundler/modules/faulty-module.ts';
import { relativeToProject } from '../project/project.ts';
import { readText } from '../project/read-text.ts';
import { appModules } from '../project/source-files.ts';
import { UserError } from '../project/user-error.ts';
import type { FileFinding, Finding } from './finding.ts';
import { checkMarkup } from './markup.ts';
import { pluginChecker } from './plugins.ts';
import { checkScript } from './script.ts';
import { templateChecker } from './templates.ts';

export function checkProject(context: Context): Finding[] {
  const { project, flavour, additions, logger } = context;
  const all = [...appModules(project, [sourcePattern(flavour)]).values()].sort();
  // `.web.ts` is what runs in place of a `.js` of the same name, too.
  const isReplaced = (path: string): boolean =>
    /\.[jt]s$/.test(path) &&
    ['js', 'ts'].some((ending) => all.includes(path.replace(/\w+$/, `web.${ending}`)));
  const sources = new Map(
    all
      .filter((path) => !isReplaced(path))
      .map((path) => [`${project.sourceDir}/${path}`, readText(`${project.sourceDir}/${path}`)]),
  );
  const checkPlugin = pluginChecker(project);
  const checkTemplates = templateChecker(context, sources);

  function checkFile(path: string, source: string): FileFinding[] {
    const file = relativeToProject(project, path);
    try {
      if (path.endsWith('.xml')) return checkMarkup(source, file, project, checkPlugin);
      const isTemplate = path.endsWith(`.${flavour.templateExtension}`);
      return [
        ...(isTemplate ? [] : checkScript(source, file, checkPlugin, flavour, project)),
        ...checkTemplates(path),
      ];
    } catch (error) {
      // As in a build, a fault matters only in a file that the app opens.
      if (!(error instanceof UserError) || seemsUsed(context, path)) throw error;
      logger.warn(`${error.message} No other file names this one, so it is passed over.`);
      return [];
    }
  }

  const inSource = [...sources].flatMap(([path, source]) =>
    checkFile(path, source)
      .sort((a, b) => a.line - b.line)
      .map(({ kind, name, line, remedy }) => ({
        kind,
        name,
        file: relativeToProject(project, path),
        line,
        remedy,
      })),
  );
  const settings = additions.unhonoured.map(({ name, file, remedy }): Finding => ({
    kind: 'build setting',
    name,
    file,
    line: 1,
    remedy,
  }));
  return [...inSource, ...settings];
}
