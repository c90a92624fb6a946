/** Tells an app's flavour from the packages that it lists. */
import { UserError } from '../../project/user-error.ts';
import { ANGULAR } from './angular/index.ts';
import type { AppPackage, Flavour } from './flavour.ts';
import { isListed } from '../../project/packages.ts';
import { VUE_2 } from './vue2/index.ts';
import { VUE_3 } from './vue3/index.ts';

const FRAMEWORKS: Flavour[] = [VUE_3, VUE_2, ANGULAR];

export const CORE: Flavour = {
  name: 'Core',
  matches: () => true,
  registered: ['**/*.{xml,js,ts,css,scss,sass}'],
};

const NOT_SUPPORTED_YET = {
  Svelte: ['svelte-native', '@nativescript-community/svelte-native'],
  React: ['react-nativescript'],
  Solid: ['@nativescript-community/solid-js'],
};

export function detectFlavour(app: AppPackage): Flavour {
  const flavour = FRAMEWORKS.find((candidate) => candidate.matches(app));
  if (flavour) return flavour;
  for (const [name, packages] of Object.entries(NOT_SUPPORTED_YET)) {
    const listed = packages.find((candidate) => isListed(app, candidate));
    if (listed) {
      throw new UserError(
        `${name} is not supported yet, and this app lists ${listed}. nsweb runs Core, Vue and Angular apps. ` +
          'If the app does not use that package, remove it from package.json.',
      );
    }
  }
  return CORE;
}
