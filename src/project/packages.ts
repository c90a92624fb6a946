/** The packages that an app lists and has installed. */
import type { PackageJson } from './config-files.ts';
import { findPackage, realPath } from './paths.ts';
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
