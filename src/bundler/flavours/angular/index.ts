/** Angular: the app's own @nativescript/angular, compiled ahead of time by the app's own compiler. */
import { APP_STYLESHEET, type Flavour } from '../flavour.ts';
import { linkerPlugin } from './linker.ts';
import { patchesPlugin } from './patches.ts';
import { polyfillsPlugins } from './polyfills.ts';
import { sourcesPlugin } from './sources.ts';
import { loadTools } from './tools.ts';

export const ANGULAR: Flavour = {
  templateExtension: 'html',
  registered: APP_STYLESHEET,
  async plugins(context) {
    const tools = await loadTools(context.project);
    return [
      sourcesPlugin(context, tools),
      patchesPlugin(context),
      linkerPlugin(context, tools),
      ...polyfillsPlugins(context),
    ];
  },
};
