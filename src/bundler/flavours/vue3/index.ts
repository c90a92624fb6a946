/** Vue 3: nativescript-vue 3, which brings its own compiler. */
import { installedVersion } from '../../../project/packages.ts';
import type { Flavour } from '../flavour.ts';
import type { Patch } from '../patch-package.ts';
import { glueFile } from '../shared/glue.ts';
import { viewClassPatch } from '../shared/registry-patch.ts';
import { revisitPatch } from '../shared/pages.ts';
import { FRAMEWORK, VUE, vuePlugins } from '../vue/index.ts';
import { loadCompiler } from './compiler.ts';

const PATCHES: Patch[] = [
  revisitPatch(
    /\/nativescript-vue\/dist\/plugins\/navigation\.js$/,
    /frame\.navigate\(\{\s*\.\.\.options,/g,
    '{ component: target, props: options?.props, again: () => $$navigateTo(target, { ...options, frame }) }',
  ),
  viewClassPatch(/\/nativescript-vue\/dist\/registry\/index\.js$/),
  {
    file: /\/nativescript-vue\/dist\/renderer\/modules\/attrs\.js$/,
    find: /import \{ isAndroid, isIOS \} from .*/g,
    replace: "const isIOS = __NSWEB_LOOK__ === 'ios', isAndroid = !isIOS;",
    gives: "the look's attributes in render functions",
  },
  {
    file: /\/nativescript-vue\/dist\/withCompiler\.js$/,
    find: /^registerRuntimeCompiler\(/gm,
    replace: `require(${glueFile('vue3/strings')}).useCompiledStrings(`,
    gives: 'template strings that are compiled ahead',
  },
];

/** Version 3.1 puts the item in a ListView's `itemTap`, as 2 did. The official tab template counts on it. */
const ITEM_IN_TAP: Patch = {
  file: /\/nativescript-vue\/dist\/components\/ListView\.js$/,
  find: /^ *onitemLoading,/gm,
  replace:
    '$& onitemTap: (event) => Object.assign(event, getListItem(' +
    'props.items.getItem ? props.items.getItem(event.index) : props.items[event.index], event.index)),',
};

export const VUE_3: Flavour = {
  ...VUE,
  plugins(context) {
    const isBefore31 = installedVersion(context.project, FRAMEWORK).startsWith('3.0.');
    return vuePlugins(context, loadCompiler(context), isBefore31 ? [...PATCHES, ITEM_IN_TAP] : PATCHES);
  },
  glue: 'flavours/vue3/index.js',
};
