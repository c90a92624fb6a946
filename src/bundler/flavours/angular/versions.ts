/** Tells an Angular app, and refuses one whose Angular is too old. */
import { findPackage } from '../../../project/paths.ts';
import { UserError } from '../../../project/user-error.ts';
import type { AppPackage } from '../flavour.ts';
import { isListed, versionIn } from '../../../project/packages.ts';

export const RUNTIME = '@nativescript/angular';
const OLD_RUNTIME = 'nativescript-angular';
const OLDEST_MAJOR = 20;
export const SUPPORTED = `Angular ${OLDEST_MAJOR} to 22`;

/** The listed version stands in for one that is not installed, so that nobody installs an old app only to be refused. */
function majorOf({ root, packageJson }: AppPackage, name: string): number {
  const folder = findPackage(name, root);
  const listed = { ...packageJson.dependencies, ...packageJson.devDependencies }[name];
  return parseInt((folder ? versionIn(folder) : (listed ?? '')).replace(/^[~^=v]/, ''));
}

export function isAngular(app: AppPackage): boolean {
  const runtime = [RUNTIME, OLD_RUNTIME].find((name) => isListed(app, name));
  if (!runtime) return false;
  for (const name of ['@angular/core', runtime]) {
    const major = majorOf(app, name);
    if (major >= OLDEST_MAJOR || (Number.isNaN(major) && name !== OLD_RUNTIME)) continue;
    throw new UserError(
      `This app has ${name} ${major || ''}`.trim() +
        `, which is too old to compile: nsweb runs ${SUPPORTED}. ` +
        `Update the @angular packages and ${RUNTIME} to version ${OLDEST_MAJOR} or later.`,
    );
  }
  return true;
}
