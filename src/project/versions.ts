/** The one reader of the versions that an app declares and has installed. */
import { dirname, join } from 'node:path';
import semver, { type SemVer } from 'semver';
import { type PackageJson, readJson } from './config-files.ts';
import { type AppPackage, packageFolders } from './packages.ts';
import { findPackage, isFile } from './paths.ts';

export const CORE = '@nativescript/core';
export const ANGULAR = '@angular/core';
const OLD_CORE = 'tns-core-modules';
/** The old name was last published as version 6. */
const LAST_OLD_CORE = '^6.0.0';
/** The last Angular that nativescript-angular ran on. */
const LAST_OF_OLD_RUNTIME = '^8.0.0';

/** Undefined for what names no number, such as `*`, `next` or a path. An open range counts as its first major version. */
export function rangeOf(written = ''): string | undefined {
  const range = semver.validRange(written.replace(/^npm:.+@/, ''), { loose: true });
  const lowest = range && /[1-9]/.test(range) && semver.minVersion(range);
  if (!lowest || lowest.version === '0.0.0') return undefined;
  return semver.satisfies('9999.0.0', range) ? `^${lowest.version}` : range;
}

function listedIn(json: PackageJson | undefined, name: string): string | undefined {
  const listed = { ...json?.devDependencies, ...json?.dependencies };
  if (name !== CORE || CORE in listed) return rangeOf(listed[name]);
  // The first apps kept core in their source folder, and declared only the runtime of the same version.
  const runtime = json?.nativescript?.['tns-android'] ?? json?.nativescript?.['tns-ios'];
  const old = listed[OLD_CORE] ?? runtime?.version;
  if (old === undefined) return undefined;
  const range = rangeOf(old);
  return range && semver.gtr('7.0.0', range) ? range : LAST_OLD_CORE;
}

/** The root of the Nx workspace that a folder lies in, which lists the packages of all its apps. */
function findWorkspace(folder: string): string | undefined {
  if (isFile(join(folder, 'nx.json'))) return folder;
  return dirname(folder) === folder ? undefined : findWorkspace(dirname(folder));
}

/** The version of the package in a folder. A prerelease counts as the release that it leads to. */
export function versionIn(folder: string): SemVer | undefined {
  return semver.coerce(readJson<{ version?: string }>(folder, 'package.json')?.version) ?? undefined;
}

/** The installed version of a package that the app needs. Throws, with the remedy, if it is not installed. */
export function installedVersion(app: AppPackage, name: string): SemVer {
  return versionIn(packageFolders(app, { [name]: '*' })[name]) ?? new semver.SemVer('0.0.0');
}

/** What the app lists, or else the workspace around it. If neither names a number, it is the installed version. */
function declaredRange(app: AppPackage, name: string): string | undefined {
  const { root, packageJson } = app;
  const own = listedIn(packageJson, name);
  if (own) return own;
  const workspace = findWorkspace(root);
  const folder = findPackage(name, root);
  return (
    listedIn(workspace ? readJson(workspace, 'package.json') : undefined, name) ??
    (folder && versionIn(folder)?.version) ??
    (name === ANGULAR ? angularOfRuntime(app) : undefined)
  );
}

function angularOfRuntime(app: AppPackage): string | undefined {
  return (
    declaredRange(app, '@nativescript/angular') ??
    (declaredRange(app, 'nativescript-angular') && LAST_OF_OLD_RUNTIME)
  );
}

/** The version that the app was written for: the lowest that it admits. */
export function declaredVersion(app: AppPackage, name: string): SemVer | undefined {
  const range = declaredRange(app, name);
  return (range && semver.coerce(semver.minVersion(range)?.version)) || undefined;
}

export function isBefore(own: SemVer | undefined, version: string): boolean {
  return !!own && semver.satisfies(own, `<${version}`);
}

/** Whether every version that the app admits is older than `version`. `^8.0.0` is not before 8.3, but `~8.0.0` is. */
export function declaresBefore(app: AppPackage, name: string, version: string): boolean {
  const range = declaredRange(app, name);
  return (
    !!range && !semver.intersects(range, `>=${version}`) && isBefore(declaredVersion(app, name), version)
  );
}
