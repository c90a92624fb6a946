/** Tells an app's framework from what its entry imports, or else from the packages that it lists. */
import { type AppPackage, isListed } from './packages.ts';
import { readText } from './read-text.ts';
import { UserError } from './user-error.ts';
import { installedVersion } from './versions.ts';

export type FlavourName = 'core' | 'vue2' | 'vue3' | 'angular' | 'svelte' | 'react' | 'solid';

const VUE = 'nativescript-vue';

/** The packages that join each framework to NativeScript. */
const RENDERERS = {
  vue: [VUE],
  angular: ['@nativescript/angular', 'nativescript-angular'],
  svelte: ['svelte-native', '@nativescript-community/svelte-native'],
  react: ['react-nativescript'],
  solid: ['@nativescript-community/solid-js'],
};

type Framework = keyof typeof RENDERERS;

const IMPORTED = /^(?!\s*(?:\/\/|\*)).*?\b(?:from|import|require\()\s*['"]((?:@[\w-]+\/)?[\w-]+)/gm;

function vueFlavour(app: AppPackage): FlavourName {
  const { major } = installedVersion(app, VUE);
  if (major >= 2) return major === 2 ? 'vue2' : 'vue3';
  throw new UserError(
    `${VUE} ${major} is too old: nsweb runs versions 2 and 3. Run "npm install ${VUE}@2" in ${app.root}.`,
  );
}

/** Throws for an app that cannot be run, such as one whose framework is too old. */
export function detectFlavour(app: AppPackage, entry: string): FlavourName {
  const frameworkWith = (isUsed: (name: string) => boolean): Framework | undefined =>
    (Object.keys(RENDERERS) as Framework[]).find((framework) => RENDERERS[framework].some(isUsed));
  // An app may list two frameworks, and one in a workspace lists none.
  const imported = [...readText(entry).matchAll(IMPORTED)].map(([, name]) => name);
  const framework =
    frameworkWith((name) => imported.includes(name)) ?? frameworkWith((name) => isListed(app, name));
  return framework === 'vue' ? vueFlavour(app) : (framework ?? 'core');
}
