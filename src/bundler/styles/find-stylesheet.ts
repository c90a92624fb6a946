/** Finds the file that a stylesheet's `@import` or `@use` names. */
import { basename, dirname, join, resolve } from 'node:path';
import { readJson } from '../../project/config-files.ts';
import { correctCase } from '../../project/letter-case.ts';
import { suffixesFor } from '../../project/look.ts';
import { notInstalled } from '../../project/packages.ts';
import { findPackage, isFile, splitSpecifier } from '../../project/paths.ts';
import type { Project } from '../../project/project.ts';

const EXTENSIONS = ['.scss', '.sass', '.css'];

function variantsOf(path: string, project: Project, extensions: string[], isFromSass: boolean): string[] {
  const given = EXTENSIONS.find((extension) => path.endsWith(extension));
  const stem = given ? path.slice(0, -given.length) : path;
  const names = [stem, join(dirname(stem), `_${basename(stem)}`), join(stem, 'index'), join(stem, '_index')];
  // Sass itself knows no platforms, so a file that is named in full comes before the look's, as a script does.
  const suffixes = suffixesFor(given && given !== '.css' && isFromSass ? 'script' : 'other', project);
  return names.flatMap((name) =>
    suffixes.flatMap((suffix) =>
      (given ? [given] : extensions).map((extension) => name + suffix + extension),
    ),
  );
}

/** The stylesheets that a package names as its own, in the order in which webpack's loaders try them. */
function entriesOf(folder: string): string[] {
  const { sass, style, main } = readJson<Record<string, unknown>>(folder, 'package.json')!;
  return [sass, style, main].flatMap((entry) => (typeof entry === 'string' ? join(folder, entry) : []));
}

/** `~/x` is the app's file, and `~x` a package's. A bare `x` may be beside the importer, in the app, in a package or in the project. */
export function findStylesheet(
  specifier: string,
  importer: string,
  project: Project,
  extensions = EXTENSIONS,
): string | undefined {
  const fromDir = dirname(importer);
  const inApp = /^[~@]\//.test(specifier);
  const path = specifier.replace(/^(~\/?|@\/)/, '');
  const { name, subpath } = splitSpecifier(path);
  const packageDir = path.startsWith('.')
    ? undefined
    : (findPackage(name, fromDir) ?? findPackage(name, project.root));
  const places = [
    ...(inApp ? [] : [resolve(fromDir, path)]),
    join(project.sourceDir, path),
    ...(packageDir ? [join(packageDir, subpath), ...(subpath ? [] : entriesOf(packageDir))] : []),
    // sass-loader has Sass look in the folder that the build runs in.
    ...(inApp || path.startsWith('.') ? [] : [join(project.root, path)]),
  ];
  const findIn = (paths: string[]): string | undefined =>
    paths
      .flatMap((place) => variantsOf(place, project, extensions, /\.s[ac]ss$/.test(importer)))
      // `app.android.css` may import the `app.css` whose place it takes.
      .find((file) => isFile(file) && file !== resolve(importer));
  return findIn(places) ?? findIn(places.map(correctCase));
}

const packageOf = (specifier: string): string => splitSpecifier(specifier.replace(/^~(?!\/)/, '')).name;

export function isUninstalled(specifier: string, { packageJson, root }: Project): boolean {
  const name = packageOf(specifier);
  return name in { ...packageJson.dependencies, ...packageJson.devDependencies } && !findPackage(name, root);
}

export function describeMissingStylesheet(specifier: string, project: Project): string {
  return isUninstalled(specifier, project)
    ? notInstalled(project.root, [packageOf(specifier)])
    : `The stylesheet "${specifier}" does not exist. Create it, or correct the import.`;
}
