/** What Vue 2 and Vue 3 share: their files, and the plugins around each one's compiler. */
import type { Plugin } from 'vite';
import type { Context } from '../../context.ts';
import { APP_STYLESHEET, type Flavour } from '../flavour.ts';
import { patchPackage } from '../../patches/package.ts';
import type { Patch } from '../../patches/patch.ts';
import { scriptIn } from '../shared/script-blocks.ts';
import { coreExportsPlugin, namedWidgetsPlugin, OPTIONAL_WIDGETS } from '../shared/widgets.ts';
import { namedPagesPlugins } from '../shared/pages.ts';
import type { Compiler } from './compiler.ts';
import { componentsPlugin } from './components.ts';
import { ROUTER_ADDRESS_PATCH, ROUTER_PATCH } from './patches.ts';
import { templateStringsPlugin } from './template-strings.ts';

export const FRAMEWORK = 'nativescript-vue';

/** Other renderers test views against these classes, and Vue's does not. */
const OPTIONAL = [...OPTIONAL_WIDGETS, 'DockLayout', 'ListView', 'WrapLayout'];

export const VUE: Flavour = {
  registered: APP_STYLESHEET,
  components: { extension: 'vue', scriptIn },
  wrapsViews: true,
};

export function vuePlugins(context: Context, compiler: Compiler, patches: Patch[]): Plugin[] {
  const { urls } = context.project.settings;
  const navigateTo = context.project.flavour === 'vue2' ? 'default.navigateTo' : '$navigateTo';
  const settings: Plugin = {
    name: 'nsweb:vue',
    enforce: 'pre',
    config() {
      const define = {
        __VUE_OPTIONS_API__: 'true',
        __VUE_PROD_DEVTOOLS__: 'false',
        __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: 'false',
        TNS_ENV: JSON.stringify(context.isDev ? 'development' : 'production'),
      };
      return { define };
    },
    // As in NativeScript's own bundlers, so that libraries for Vue share the app's.
    resolveId: {
      filter: { id: /^vue$/ },
      handler(_id, _importer, options) {
        return this.resolve(FRAMEWORK, context.project.entry, options);
      },
    },
  };
  return [
    settings,
    componentsPlugin(context, compiler),
    patchPackage(context, { name: FRAMEWORK, patches }),
    patchPackage(context, {
      name: 'vue-router',
      patches: urls ? [ROUTER_PATCH, ROUTER_ADDRESS_PATCH] : [ROUTER_PATCH],
    }),
    ...namedPagesPlugins(context, 'vue', FRAMEWORK, `${navigateTo}(page, options)`),
    coreExportsPlugin(OPTIONAL),
    namedWidgetsPlugin(context, /\/nativescript-vue\/dist\//, { optional: OPTIONAL }),
    templateStringsPlugin(context, compiler),
  ];
}
