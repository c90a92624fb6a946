/** The plugins that bundle an app, in their order. */
import type { Plugin } from 'vite';
import { assetsPlugin } from './assets/plugin.ts';
import type { Context } from './context.ts';
import { markupInScriptsPlugin } from './markup/in-scripts.ts';
import { markupPlugin } from './markup/plugin.ts';
import { generatedModulesPlugin } from './modules/generated.ts';
import { moduleApiPlugin } from './modules/module-api.ts';
import { registryPlugins } from './modules/registry.ts';
import { resolvePlugin } from './modules/resolve.ts';
import { noPageStylesPlugin, workersPlugin } from './modules/workers.ts';
import { legacyPlugin } from './legacy/paths/plugin.ts';
import { encodingPlugin } from './scripts/encoding.ts';
import { oldTypeScriptPlugin } from './legacy/scripts/old-typescript.ts';
import { scriptsPlugins } from './scripts/plugin.ts';
import { drawingPlugin } from './site/drawing.ts';
import { fontPreloadPlugin } from './site/font-preload.ts';
import { pagePlugin } from './site/page.ts';
import { pwaPlugin } from './site/pwa/plugin.ts';
import { stylesPlugin } from './styles/plugin.ts';
import { viteSettings } from './vite-settings.ts';
import { ownImplementationsPlugin } from './implementations/own.ts';
import { nativePluginsPlugin } from './implementations/plugin.ts';

/** What the page and its workers both need. */
function modulePlugins(context: Context): Plugin[] {
  return [
    workersPlugin(context),
    stylesPlugin(context),
    markupPlugin(context),
    ownImplementationsPlugin(context),
    nativePluginsPlugin(context),
    legacyPlugin(context),
    resolvePlugin(context),
    generatedModulesPlugin(context),
    encodingPlugin(context),
    moduleApiPlugin(context),
    ...scriptsPlugins(context),
  ];
}

function settingsPlugin(context: Context): Plugin {
  return {
    name: 'nsweb:settings',
    config(user) {
      const settings = viteSettings(context, user);
      const plugins = (): Plugin[] => [
        noPageStylesPlugin(),
        oldTypeScriptPlugin(),
        ...modulePlugins(context),
      ];
      return { ...settings, worker: { ...settings.worker, plugins } };
    },
  };
}

export async function appPlugins(context: Context): Promise<Plugin[]> {
  return [
    settingsPlugin(context),
    oldTypeScriptPlugin(),
    ...((await context.flavour.plugins?.(context)) ?? []),
    pagePlugin(context),
    drawingPlugin(context.project),
    ...registryPlugins(context),
    assetsPlugin(context),
    fontPreloadPlugin(),
    ...(context.project.settings.pwa ? [pwaPlugin(context)] : []),
    markupInScriptsPlugin(),
    ...modulePlugins(context),
  ];
}
