/** Vue 3: nativescript-vue 3, which brings its own compiler. */
import type { Flavour } from '../flavour.ts';
import type { Patch } from '../../patches/patch.ts';
import { caughtPatch, REPORT_CAUGHT } from '../shared/caught.ts';
import { glueFile } from '../shared/glue.ts';
import { viewClassPatch } from '../shared/registry-patch.ts';
import { revisitPatch } from '../shared/pages.ts';
import { coreExportsPatch } from '../shared/widgets.ts';
import { VUE, vuePlugins } from '../vue/index.ts';
import { LIST_VIEW_PATCH } from '../vue/patches.ts';
import { loadCompiler } from './compiler.ts';

const PATCHES: Patch[] = [
  revisitPatch(
    'dist/plugins/navigation.js',
    /frame\.navigate\(\{\s*\.\.\.options,/g,
    '{ component: target, props: options?.props, again: () => $$navigateTo(target, { ...options, frame }) }',
  ),
  // In development it throws the error again.
  {
    ...caughtPatch('dist/index.js', /console\.error\(\(info.*;/g, 'err'),
    replace: `$& if (!__DEV__) ${REPORT_CAUGHT}(err);`,
    versions: '>3.0.0',
  },
  viewClassPatch('dist/registry/index.js'),
  {
    file: 'dist/renderer/modules/attrs.js',
    find: /import \{ isAndroid, isIOS \} from .*/g,
    replace: "const isIOS = __NSWEB_LOOK__ === 'ios', isAndroid = !isIOS;",
    why: 'The look chooses platform attributes in render functions.',
  },
  {
    file: 'dist/withCompiler.js',
    find: /^registerRuntimeCompiler\(/gm,
    replace: `require(${glueFile('vue3/strings')}).useCompiledStrings(`,
    why: 'Template strings are compiled ahead.',
  },
  coreExportsPatch('dist/nativescript/elements.js'),
  LIST_VIEW_PATCH,
  {
    file: 'dist/components/ListView.js',
    why: "A ListView's `itemTap` has the item, as in versions 2 and 3.1. The official tab template counts on it.",
    versions: '<3.1',
    find: /^ *onitemLoading,/gm,
    replace:
      '$& onitemTap: (event) => Object.assign(event, getListItem(' +
      'props.items.getItem ? props.items.getItem(event.index) : props.items[event.index], event.index)),',
  },
];

export const VUE_3: Flavour = {
  ...VUE,
  plugins: (context) => vuePlugins(context, loadCompiler(context), PATCHES),
  glue: 'flavours/vue3/index.js',
};
