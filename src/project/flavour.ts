/** Tells an app's framework from the packages that it lists. */
import { type AppPackage, installedVersion, isListed, versionIn } from './packages.ts';
import { findPackage } from './paths.ts';
import { UserError } from './user-error.ts';

export type FlavourName = 'core' | 'vue2' | 'vue3' | 'angular';

const VUE = 'nativescript-vue';
const RUNTIME = '@nativescript/angular';
const OLD_RUNTIME = 'nativescript-angular';
const OLDEST_MAJOR = 20;
const SUPPORTED = `Angular ${OLDEST_MAJOR} to 22`;

const NOT_SUPPORTED_YET = {
  Svelte: ['svelte-native', '@nativescript-community/svelte-native'],
  React: ['react-nativescript'],
  Solid: ['@nativescript-community/solid-js'],
};

function vueFlavour(app: AppPackage): FlavourName {
  const major = parseInt(installedVersion(app, VUE));
  if (major >= 2) return major === 2 ? 'vue2' : 'vue3';
  throw new UserError(
    `${VUE} ${major} is too old: nsweb runs versions 2 and 3. Run "npm install ${VUE}@2" in ${app.root}.`,
  );
}

/** The listed version stands in for one that is not installed, so that nobody installs an old app only to be refused. */
function majorOf({ root, packageJson }: AppPackage, name: string): number {
  const folder = findPackage(name, root);
  const listed = { ...packageJson.dependencies, ...packageJson.devDependencies }[name];
  return parseInt((folder ? versionIn(folder) : (listed ?? '')).replace(/^[~^=v]/, ''));
}

function isAngular(app: AppPackage): boolean {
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

/** Throws for an app that cannot be run, such as one whose framework is too old. */
export function detectFlavour(app: AppPackage): FlavourName {
  if (isListed(app, VUE)) return vueFlavour(app);
  if (isAngular(app)) return 'angular';
  for (const [name, packages] of Object.entries(NOT_SUPPORTED_YET)) {
    const listed = packages.find((candidate) => isListed(app, candidate));
    if (listed) {
      throw new UserError(
        `${name} is not supported yet, and this app lists ${listed}. nsweb runs Core, Vue and Angular apps. ` +
          'If the app does not use that package, remove it from package.json.',
      );
    }
  }
  return 'core';
}
