/** Tailwind, which @nativescript/tailwind adds to an app's PostCSS plugins without any configuration. */
import { createRequire } from 'node:module';
import { join } from 'node:path';
import type { AcceptedPlugin } from 'postcss';
import { isListed, notInstalled } from '../../project/packages.ts';
import { findPackage, realPath } from '../../project/paths.ts';
import type { Project } from '../../project/project.ts';
import { messageOf, UserError } from '../../project/user-error.ts';
import { versionIn } from '../../project/versions.ts';

const ADAPTER = '@nativescript/tailwind';
const FLATTEN_IS = '@csstools/postcss-is-pseudo-class';

/** An app may be inside a web project that has the package for itself, so it must also list it. */
function adapterFolder(project: Project): string | undefined {
  const folder = isListed(project, ADAPTER) ? findPackage(ADAPTER, project.root) : undefined;
  return folder && realPath(folder);
}

/** From version 4 on, Tailwind reads `@import 'tailwindcss'` itself. */
export function usesTailwind4(project: Project): boolean {
  const folder = adapterFolder(project);
  return !!folder && (versionIn(folder)?.major ?? 0) >= 4;
}

/** The names by which an app's own configuration may list what is added anyway. */
export function autoloadedNames(project: Project): string[] {
  const isAutoloaded = adapterFolder(project) && project.config.tailwind?.autoload !== false;
  return isAutoloaded ? ['tailwindcss', '@tailwindcss/postcss', ADAPTER, FLATTEN_IS] : [];
}

export function tailwindPlugins(project: Project): AcceptedPlugin[] {
  const folder = adapterFolder(project);
  if (!folder && isListed(project, ADAPTER)) throw new UserError(notInstalled(project.root, [ADAPTER]));
  if (!folder || project.config.tailwind?.autoload === false) return [];
  const load = createRequire(join(folder, 'package.json'));
  try {
    return usesTailwind4(project)
      ? [
          load('postcss-preset-env')(),
          // Its optimizer would add `px` to lengths that have no unit, which here are dips.
          load('@tailwindcss/postcss')({ base: project.root, optimize: false }),
          load(folder),
          load(FLATTEN_IS)(),
        ]
      : [
          load('tailwindcss')(),
          load(folder),
          ...(findPackage(FLATTEN_IS, folder) ? [load(FLATTEN_IS)()] : []),
        ];
  } catch (error) {
    throw new UserError(
      `${ADAPTER} could not load Tailwind: ${messageOf(error).split('\n')[0]}. ` +
        `Run "npm install --save-dev tailwindcss@${usesTailwind4(project) ? 4 : 3} postcss" in ${project.root}.`,
    );
  }
}
