/** Vue 2: nativescript-vue 2, compiled by nativescript-vue-template-compiler. */
import type { Flavour } from '../flavour.ts';
import type { Patch } from '../patch-package.ts';
import { glueFile } from '../shared/glue.ts';
import { revisitPatch } from '../shared/pages.ts';
import { viewClassPatch } from '../shared/registry-patch.ts';
import { VUE, vuePlugins } from '../vue/index.ts';
import { loadCompiler } from './compiler.ts';

const file = /\/nativescript-vue\/dist\/index\.js$/;

/** In each of the ways that its versions read one. */
const flag = (name: string): RegExp =>
  new RegExp(`\\b(?:global|platform|ref(?:\\$\\d)?|require\\('[^']*'\\))\\.${name}\\b`, 'g');

const PATCHES: Patch[] = [
  viewClassPatch(file),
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
    gives: "the look's transitions, nor its attributes in render functions",
  },
  { file, find: flag('isIOS'), replace: "(__NSWEB_LOOK__ === 'ios')" },
  // Given core's own Frame as `frame`, it would go on to that Frame's element.
  { file, find: /isDef\(frame\.nativeView\)/g, replace: '$& && !frame.navigate' },
  {
    file,
    find: /return (new Function\('ctx',)/g,
    replace: `return require(${glueFile('vue2/template')}).compiledCondition(condition) || $1`,
    gives: '<v-template> under a strict Content Security Policy',
  },
];

export const VUE_2: Flavour = {
  ...VUE,
  plugins: (context) => vuePlugins(context, loadCompiler(context.project), PATCHES),
  glue: 'flavours/vue2/index.js',
};
