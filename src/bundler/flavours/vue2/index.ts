/** Vue 2: nativescript-vue 2, compiled by nativescript-vue-template-compiler. */
import { UserError } from '../../../project/user-error.ts';
import { APP_STYLESHEET, type Flavour } from '../flavour.ts';
import { glueFile } from '../vue/compiler.ts';
import { FRAMEWORK, vueMajor, vuePlugins } from '../vue/index.ts';
import { type Patch, viewClassPatch } from '../vue/patches.ts';
import { loadCompiler } from './compiler.ts';

const file = /\/nativescript-vue\/dist\/index\.js$/;

const PATCHES: Patch[] = [
  viewClassPatch(file),
  // It asks only in order to choose blocks, attributes and transitions.
  {
    file,
    find: /\bglobal\.isAndroid\b/g,
    replace: "(__NSWEB_LOOK__ === 'android')",
    gives: "the look's transitions, nor its attributes in render functions",
  },
  { file, find: /\bglobal\.isIOS\b/g, replace: "(__NSWEB_LOOK__ === 'ios')" },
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
  name: 'Vue 2',
  matches(app) {
    const major = vueMajor(app);
    if (major === undefined || major >= 2) return major === 2;
    throw new UserError(
      `${FRAMEWORK} ${major} is too old: nsweb runs versions 2 and 3. Run "npm install ${FRAMEWORK}@2" in ${app.root}.`,
    );
  },
  registered: APP_STYLESHEET,
  plugins: (context) => vuePlugins(context, loadCompiler(context.project), PATCHES),
  wrapsViews: true,
  glue: 'flavours/vue2/index.js',
};
