/** Vue 2: nativescript-vue 2, compiled by nativescript-vue-template-compiler. */
import type { Flavour } from '../flavour.ts';
import type { Patch } from '../../patches/patch.ts';
import { caughtPatch } from '../shared/caught.ts';
import { glueFile } from '../shared/glue.ts';
import { revisitPatch } from '../shared/pages.ts';
import { viewClassPatch } from '../shared/registry-patch.ts';
import { applicationPatch, coreExportsPatch } from '../shared/widgets.ts';
import { VUE, vuePlugins } from '../vue/index.ts';
import { loadCompiler } from './compiler.ts';

const file = 'dist/index.js';

/** In each of the ways that its versions read one. */
const flag = (name: string): RegExp =>
  new RegExp(`\\b(?:global|platform|ref(?:\\$\\d)?|require\\('[^']*'\\))\\.${name}\\b`, 'g');

const FOR_THE_LOOK = 'The look chooses transitions, and platform attributes in render functions.';

const PATCHES: Patch[] = [
  viewClassPatch(file),
  caughtPatch(file, /(?<=typeof console !== 'undefined'\) \{\s*)console\.error\(err\);/g, 'err'),
  revisitPatch(
    file,
    /\bframe(\$\$1)?\.navigate\(Object\.assign\(\{\}, options, \{(?=\s*create)/g,
    '{ component, props: options.props, again: () => Vue.navigateTo(component, { ...options, frame: frame$1 }) }',
  ),
  // It asks only in order to choose blocks, attributes and transitions.
  {
    file,
    find: flag('isAndroid'),
    replace: "(__NSWEB_LOOK__ === 'android')",
    why: FOR_THE_LOOK,
  },
  { file, why: FOR_THE_LOOK, find: flag('isIOS'), replace: "(__NSWEB_LOOK__ === 'ios')" },
  {
    file,
    why: "The option `frame` takes core's own Frame, and does not go on to its element.",
    versions: '>=2.3',
    find: /isDef\(frame\.nativeView\)/g,
    replace: '$& && !frame.navigate',
  },
  {
    file,
    find: /return (new Function\('ctx',)/g,
    replace: `return require(${glueFile('vue2/template')}).compiledCondition(condition) || $1`,
    why: '<v-template> works under a strict Content Security Policy.',
  },
  { ...coreExportsPatch(file), versions: '>=2.8' },
  { ...applicationPatch(file), versions: '>=2.8.1' },
];

export const VUE_2: Flavour = {
  ...VUE,
  plugins: (context) => vuePlugins(context, loadCompiler(context.project), PATCHES),
  glue: 'flavours/vue2/index.js',
};
