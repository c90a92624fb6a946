/** The packages that an app lists and has installed. */
import { dirname, join } from 'node:path';
import { type PackageJson, readJson } from './config-files.ts';
import { findPackage, isFile, realPath } from './paths.ts';
import { UserError } from './user-error.ts';

/** What is known of an app before the rest of it has been read. */
export interface AppPackage {
  root: string;
  packageJson: PackageJson;
}

export function notInstalled(root: string, names: string[]): string {
  const subject = names.length === 1 ? `${names[0]} is` : `${names.join(', ')} are`;
  return `${subject} listed in package.json but not installed. Run "npm install" in ${root}.`;
}

export function isListed({ packageJson }: AppPackage, name: string): boolean {
  return name in { ...packageJson.dependencies, ...packageJson.devDependencies };
}

export function versionIn(folder: string): string {
  return readJson<{ version: string }>(folder, 'package.json')!.version;
}

/**
 * The major and minor version that the app was written for: the lowest that it, or the workspace around it, lists.
 * If neither names a number, it is the installed one's.
 */
export function declaredVersion({ root, packageJson }: AppPackage, name: string): number[] | undefined {
  const numbersIn = (version = ''): number[] | undefined =>
    /^(?:[~^=v]|>=)?\s*(\d+)(?:\.(\d+))?/
      .exec(version)
      ?.slice(1)
      .map((part = '0') => Number(part));
  const listedIn = (json?: PackageJson): number[] | undefined =>
    numbersIn({ ...json?.devDependencies, ...json?.dependencies }[name]);
  const workspace = findWorkspace(root);
  const folder = findPackage(name, root);
  return (
    listedIn(packageJson) ??
    listedIn(workspace ? readJson(workspace, 'package.json') : undefined) ??
    numbersIn(folder && versionIn(folder))
  );
}

/** The root of the Nx workspace that a folder lies in, which lists the packages of all its apps. */
function findWorkspace(folder: string): string | undefined {
  if (isFile(join(folder, 'nx.json'))) return folder;
  return dirname(folder) === folder ? undefined : findWorkspace(dirname(folder));
}

/** The installed version of a package that the app lists. */
export function installedVersion(app: AppPackage, name: string): string {
  return versionIn(packageFolders(app, { [name]: '*' })[name]);
}

/** The folder of each package. `wanted` has, by name, the version to suggest for one that is missing. */
export function packageFolders<Name extends string>(
  app: AppPackage,
  wanted: Record<Name, string>,
): Record<Name, string> {
  const names = Object.keys(wanted) as Name[];
  const missing = names.filter((name) => !findPackage(name, app.root));
  const unlisted = missing.filter((name) => !isListed(app, name));
  if (unlisted.length > 0) {
    const packages = unlisted.map((name) => `${name}@${wanted[name]}`).join(' ');
    throw new UserError(
      `This app cannot be compiled without ${unlisted.join(', ')}. Run "npm install --save-dev ${packages}" in ${app.root}.`,
    );
  }
  if (missing.length > 0) throw new UserError(notInstalled(app.root, missing));
  const folders = names.map((name) => [name, realPath(findPackage(name, app.root)!)]);
  return Object.fromEntries(folders) as Record<Name, string>;
}
