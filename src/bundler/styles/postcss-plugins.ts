/** The PostCSS plugins that an app's stylesheets go through: its imports first, then its own configuration. */
import type { AcceptedPlugin } from 'postcss';
import postcssImport from 'postcss-import';
import loadConfig from 'postcss-load-config';
import type { Project } from '../project.ts';
import { readText } from '../read-text.ts';
import { messageOf, UserError } from '../user-error.ts';
import { describeMissingStylesheet, findStylesheet } from './find-stylesheet.ts';
import { compileSass } from './sass.ts';

export async function loadAppPlugins(project: Project): Promise<AcceptedPlugin[]> {
  try {
    // `stopDir` keeps an enclosing web project's configuration away from the app.
    return (await loadConfig({ cwd: project.root }, project.root, { stopDir: project.root })).plugins;
  } catch (error) {
    if (messageOf(error).startsWith('No PostCSS Config found')) return [];
    throw new UserError(
      `The PostCSS configuration in ${project.root} could not be loaded. Mend it, or install what it names: ${messageOf(error)}`,
    );
  }
}

export function importsPlugin(project: Project, onRead: (file: string) => void): AcceptedPlugin {
  return postcssImport({
    root: project.sourceDir,
    resolve(specifier, fromDir, _options, node?: { error(message: string): Error }) {
      const found = findStylesheet(specifier, fromDir, project, ['.css', '.scss']);
      if (found) return found;
      const message = describeMissingStylesheet(specifier, project);
      throw Object.assign(node?.error(message) ?? new UserError(message), { hasRemedy: true });
    },
    load(file) {
      onRead(file);
      return file.endsWith('.css') ? readText(file) : compileSass(readText(file), file, project, onRead);
    },
  });
}
