/** `nsweb/vite`: runs the NativeScript app at Vite's root in the browser. */
import type { Plugin, PluginOption } from 'vite';
import { assetsPlugin } from './assets/plugin.ts';
import type { Context } from './context.ts';
import { firstBundlePlugin } from './dev/first-bundle.ts';
import { flavourPlugins } from './flavours/plugins.ts';
import { framePlugin } from './dev/frame.ts';
import { legacyPlugin } from './legacy/plugin.ts';
import { type Look, parseLook } from '../project/look.ts';
import { markupInScriptsPlugin } from './markup/in-scripts.ts';
import { markupPlugin } from './markup/plugin.ts';
import { nativePluginsPlugin } from './web-forms/plugin.ts';
import { pagePlugin } from './site/page.ts';
import { loadProject } from '../project/project.ts';
import { proxyRoutes } from './dev/proxy.ts';
import { pwaPlugin } from './site/pwa/plugin.ts';
import { registryPlugin } from './modules/registry.ts';
import { resolvePlugin } from './modules/resolve.ts';
import { encodingPlugin } from './scripts/encoding.ts';
import { scriptsPlugin } from './scripts/plugin.ts';
import { viteSettings } from './vite-settings.ts';
import { stylesPlugin } from './styles/plugin.ts';
import { watchPlugin } from './dev/watch.ts';
import { noPageStylesPlugin, workersPlugin } from './modules/workers.ts';

export interface Options {
  /** The app's folder. A Vue or Angular app needs it here if it is not the working one. Default: Vite's root. */
  root?: string;
  /** Which platform's markup, styles and widgets to use. Default: `'android'`. */
  look?: Look;
  /** Origins whose requests go through the development server, for servers that do not allow CORS. Default: none. */
  proxy?: string[];
  /** In development, serve the app alone, with no device frame on any window. Default: `false`. */
  bare?: boolean;
  /** Make a build installable, and able to start offline. Default: `false`. */
  pwa?: boolean;
}

/** The look chosen in the device frame, by the options that it overrides. A restart runs a Vite config afresh. */
const chosenLooks = new Map<string, Look>();

export default function nsweb(options: Options = {}): PluginOption[] {
  const key = JSON.stringify(options);
  const plugins = pluginsFor(
    options,
    chosenLooks.get(key) ?? parseLook(options.look),
    function setLook(look) {
      chosenLooks.set(key, look);
      // A server that was given its plugins in code restarts with this very list, and flavours keep compiled files.
      plugins.splice(0, Infinity, ...pluginsFor(options, look, setLook));
    },
  );
  return plugins;
}

function pluginsFor(options: Options, look: Look, setLook: (look: Look) => void): PluginOption[] {
  const routes = proxyRoutes(options.proxy ?? []);
  const context = {} as Context;
  const modulePlugins = (): Plugin[] => [
    workersPlugin(context),
    stylesPlugin(context),
    markupPlugin(context),
    nativePluginsPlugin(context),
    legacyPlugin(),
    resolvePlugin(context),
    encodingPlugin(),
    scriptsPlugin(context),
  ];

  const setup: Plugin = {
    name: 'nsweb',
    enforce: 'pre',
    async config(user, { command }) {
      context.project = await loadProject(options.root ?? user.root ?? '.', look);
      context.isDev = command === 'serve';
      const settings = viteSettings(context.project, user, context.isDev, routes);
      return {
        ...settings,
        worker: { ...settings.worker, plugins: () => [noPageStylesPlugin(), ...modulePlugins()] },
      };
    },
    configResolved(config) {
      context.logger = config.logger;
    },
  };
  return [
    setup,
    flavourPlugins(context, options.root ?? '.', look) as PluginOption,
    pagePlugin(context, !!options.pwa),
    registryPlugin(context),
    assetsPlugin(context),
    watchPlugin(context),
    !options.bare && framePlugin(context, setLook),
    !!options.pwa && pwaPlugin(context),
    firstBundlePlugin(),
    markupInScriptsPlugin(),
    ...modulePlugins(),
  ];
}
