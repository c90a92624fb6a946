/** Svelte: the app's own compiler and svelte-native, under either of its names. */
import type { Plugin } from 'vite';
import { ownFile } from '../../../project/paths.ts';
import type { Project } from '../../../project/project.ts';
import { APP_STYLESHEET, type Flavour } from '../flavour.ts';
import { type Patch, patchPackage } from '../patch-package.ts';
import { glueFile } from '../shared/glue.ts';
import { ownDocumentPlugin, PRIVATE_GLOBAL_GLUE } from '../shared/own-document.ts';
import { namedPagesPlugins, revisitPatch } from '../shared/pages.ts';
import { STUBS } from '../shared/registry-patch.ts';
import { scriptIn } from '../shared/script-blocks.ts';
import {
  coreExportPatches,
  coreExportsPlugin,
  lateImportsPlugin,
  namedWidgetsPlugin,
} from '../shared/widgets.ts';
import { componentsPlugin } from './components.ts';

const IN_RENDERER = /\/node_modules\/(svelte|(@nativescript-community\/)?svelte-native)\/(?!node_modules)/;
const DOM = /\/svelte-native\/dom\/index\.js$/;
const ELEMENTS = `require(${glueFile('shared/elements')})`;

const PATCHES: Patch[] = [
  {
    file: DOM,
    find: /const elementDefinition = elementMap\[normalizedName\];/g,
    replace: `if (!elementMap[normalizedName]) registerNativeViewElement(elementName, () => ${ELEMENTS}.unregisteredClass(elementName)); $&`,
    gives: STUBS,
  },
  {
    file: DOM,
    find: /new elementClass\(\)/g,
    replace: `new (${ELEMENTS}.registeredClass(tagName, elementClass))()`,
    gives: STUBS,
  },
  {
    file: DOM,
    find: /if \(fullkey\.startsWith\("prop:"\)\)/g,
    replace: `if (!(fullkey = require(${glueFile('shared/attributes')}).attributeFor(this.nativeElement, fullkey))) return; $&`,
    gives: 'attributes by the look',
  },
  ...coreExportPatches(DOM),
  revisitPatch(
    DOM,
    /targetFrame\.navigate\(\{\s*\.\.\.navOptions,/g,
    '{ component: page, props, again: () => navigate({ ...options, frame: targetFrame }) }',
  ),
  {
    // Core 9.1 moved the class.
    file: /\/svelte-native\/transitions\/index\.js$/,
    find: /(import \{ CubicBezierAnimationCurve \} from ).*/g,
    replace: `$1${JSON.stringify(ownFile('core/core-types/animation-types.js'))};`,
  },
  {
    // It only tells browsers' extensions the version, and Svelte 3 lacks it.
    file: /\/svelte-native\/components\/index\.js$/,
    find: /import 'svelte\/internal\/disclose-version';/g,
    replace: '',
  },
];

function rendererOf({ packageJson }: Project): string {
  const listed = Object.keys({ ...packageJson.devDependencies, ...packageJson.dependencies });
  return listed.includes('svelte-native') ? 'svelte-native' : '@nativescript-community/svelte-native';
}

export const SVELTE: Flavour = {
  registered: APP_STYLESHEET,
  components: { extension: 'svelte', scriptIn },
  wrapsViews: true,
  glue: PRIVATE_GLOBAL_GLUE,
  plugins: (context): Plugin[] => [
    componentsPlugin(context),
    patchPackage(context, { name: 'svelte-native', patches: PATCHES, remedy: 'Version 1.0 has that.' }),
    ...namedPagesPlugins(context, 'svelte', rendererOf(context.project), 'navigate({ ...options, page })'),
    coreExportsPlugin(),
    lateImportsPlugin(DOM),
    ownDocumentPlugin(IN_RENDERER),
    namedWidgetsPlugin(IN_RENDERER),
  ],
};
