/** The PostCSS plugins that an app's stylesheets go through: its imports first, then its own configuration. */
import { join } from 'node:path';
import type { AcceptedPlugin, AtRule } from 'postcss';
import postcssImport from 'postcss-import';
import loadConfig from 'postcss-load-config';
import { type Project, relativeToProject } from '../../project/project.ts';
import { readText } from '../../project/read-text.ts';
import { messageOf, UserError } from '../../project/user-error.ts';
import { applies } from '../legacy/rules.ts';
import { lenient } from '../legacy/styles/lenient.ts';
import { describeMissingStylesheet, findStylesheet, isUninstalled } from './find-stylesheet.ts';
import { checkLimits } from './limits.ts';
import { namedPlugins } from './named-plugins.ts';
import { compileSass } from './sass.ts';
import { autoloadedNames, tailwindPlugins, usesTailwind4 } from './tailwind.ts';

async function configuredPlugins(project: Project): Promise<AcceptedPlugin[]> {
  try {
    // `stopDir` keeps an enclosing web project's configuration away from the app.
    return await loadConfig({ cwd: project.root }, project.root, { stopDir: project.root }).then(
      ({ plugins }) => plugins,
      (error: unknown) =>
        (messageOf(error).startsWith('Invalid PostCSS Plugin') &&
          namedPlugins(project, autoloadedNames(project))) ||
        Promise.reject(error),
    );
  } catch (error) {
    if (messageOf(error).startsWith('No PostCSS Config found')) return [];
    throw new UserError(
      `The PostCSS configuration in ${project.root} could not be loaded. Fix it, or install what it names: ${messageOf(error)}`,
    );
  }
}

export async function loadAppPlugins(project: Project): Promise<AcceptedPlugin[]> {
  const plugins = await configuredPlugins(project);
  const hasTailwind = plugins.some(
    (plugin) => 'postcssPlugin' in plugin && /tailwindcss/.test(plugin.postcssPlugin),
  );
  return hasTailwind ? plugins : [...plugins, ...tailwindPlugins(project)];
}

export function importsPlugin(
  project: Project,
  onRead: (file: string) => void,
  onWarn?: (message: string) => void,
): AcceptedPlugin {
  return postcssImport({
    root: project.sourceDir,
    filter: (specifier) => !(/^tailwindcss(\/|$)/.test(specifier) && usesTailwind4(project)),
    resolve(specifier, fromDir, _options, node?: AtRule) {
      const importer = node?.source?.input.file ?? join(fromDir, 'stylesheet');
      const found = findStylesheet(specifier, importer, project, ['.css', '.scss']);
      if (found) return found;
      const message = describeMissingStylesheet(specifier, project);
      if (onWarn && applies('optionalBundler', project) && !isUninstalled(specifier, project)) {
        const place = { file: relativeToProject(project, importer), line: node?.source?.start?.line };
        onWarn(new UserError(message, place).message);
        return [];
      }
      throw Object.assign(node?.error(message) ?? new UserError(message), { hasRemedy: true });
    },
    load(file) {
      onRead(file);
      checkLimits(readText(file), { file: relativeToProject(project, file) });
      return file.endsWith('.css')
        ? lenient(readText(file), file, project, onWarn)
        : compileSass(readText(file), file, project, onRead);
    },
  });
}
