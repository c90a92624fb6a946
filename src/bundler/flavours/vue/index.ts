/** What Vue 2 and Vue 3 share: how an app of theirs is told, and the plugins around each one's compiler. */
import type { Plugin } from 'vite';
import type { Context } from '../../context.ts';
import { suffixesFor } from '../../../project/look.ts';
import type { AppPackage } from '../flavour.ts';
import { installedVersion, isListed } from '../../../project/packages.ts';
import type { Compiler } from './compiler.ts';
import { componentsPlugin } from './components.ts';
import { CORE_EXPORT_PATCHES, coreExportsPlugins } from './core-exports.ts';
import { type Patch, patchesPlugin } from './patches.ts';
import { templateStringsPlugin } from './template-strings.ts';

export const FRAMEWORK = 'nativescript-vue';

/** Undefined for an app that is not written in Vue. */
export function vueMajor(app: AppPackage): number | undefined {
  return isListed(app, FRAMEWORK) ? parseInt(installedVersion(app, FRAMEWORK)) : undefined;
}

export function vuePlugins(context: Context, compiler: Compiler, patches: Patch[]): Plugin[] {
  const settings: Plugin = {
    name: 'nsweb:vue',
    enforce: 'pre',
    config({ resolve }) {
      // Before those of scripts, as in NativeScript's own bundlers.
      resolve!.extensions!.unshift(
        ...suffixesFor('other', context.project.look).map((suffix) => `${suffix}.vue`),
      );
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
    patchesPlugin(context, [...patches, ...CORE_EXPORT_PATCHES]),
    ...coreExportsPlugins(),
    templateStringsPlugin(context, compiler),
  ];
}
