/** Svelte: the app's own compiler and svelte-native, under either of its names. */
import type { Plugin } from 'vite';
import { ownFile } from '../../../project/paths.ts';
import type { Project } from '../../../project/project.ts';
import { APP_STYLESHEET, type Flavour } from '../flavour.ts';
import { patchPackage } from '../../patches/package.ts';
import type { Patch } from '../../patches/patch.ts';
import type { PatchedName } from '../../patches/tested.ts';
import { glueFile } from '../shared/glue.ts';
import { ownDocumentPlugin, PRIVATE_GLOBAL_GLUE } from '../shared/own-document.ts';
import { namedPagesPlugins, revisitPatch } from '../shared/pages.ts';
import { BY_LOOK, STUBS } from '../shared/registry-patch.ts';
import { scriptIn } from '../shared/script-blocks.ts';
import {
  coreExportsPatch,
  coreExportsPlugin,
  lateImportsPlugin,
  namedWidgetsPlugin,
} from '../shared/widgets.ts';
import { componentsPlugin } from './components.ts';

const IN_RENDERER = /\/node_modules\/(svelte|(@nativescript-community\/)?svelte-native)\/(?!node_modules)/;
const DOM = 'dom/index.js';
const ELEMENTS = `require(${glueFile('shared/elements')})`;

const PATCHES: Patch[] = [
  {
    file: DOM,
    find: /const elementDefinition = elementMap\[normalizedName\];/g,
    replace: `if (!elementMap[normalizedName]) registerNativeViewElement(elementName, () => ${ELEMENTS}.unregisteredClass(elementName)); $&`,
    why: STUBS,
  },
  {
    file: DOM,
    find: /new elementClass\(\)/g,
    replace: `new (${ELEMENTS}.registeredClass(tagName, elementClass))()`,
    why: STUBS,
  },
  {
    file: DOM,
    find: /if \(fullkey\.startsWith\("prop:"\)\)/g,
    replace: `if (!(fullkey = require(${glueFile('shared/attributes')}).attributeFor(this.nativeElement, fullkey))) return; $&`,
    why: BY_LOOK,
  },
  { ...coreExportsPatch(DOM), versions: '0.9' },
  revisitPatch(
    DOM,
    /targetFrame\.navigate\(\{\s*\.\.\.navOptions,/g,
    '{ component: page, props, again: () => navigate({ ...options, frame: targetFrame }) }',
  ),
  {
    why: 'Transitions find their curve, which core 9.1 moved.',
    file: 'transitions/index.js',
    versions: '>=0.9',
    find: /(import \{ CubicBezierAnimationCurve \} from ).*/g,
    replace: `$1${JSON.stringify(ownFile('core/core-types/animation-types.js'))};`,
  },
  {
    why: "The app builds on Svelte 3, which lacks the module that tells browsers' extensions the version.",
    file: 'components/index.js',
    versions: '>1.0.9',
    find: /import 'svelte\/internal\/disclose-version';/g,
    replace: '',
  },
];

function rendererOf({ packageJson }: Project): PatchedName {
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
    patchPackage(context, { name: rendererOf(context.project), patches: PATCHES }),
    ...namedPagesPlugins(context, 'svelte', rendererOf(context.project), 'navigate({ ...options, page })'),
    coreExportsPlugin(),
    lateImportsPlugin(`svelte-native/${DOM}`),
    ownDocumentPlugin(context, IN_RENDERER),
    namedWidgetsPlugin(context, IN_RENDERER),
  ],
};
