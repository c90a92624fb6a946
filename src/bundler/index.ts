/** `nsweb/vite`: runs the NativeScript app at Vite's root in the browser. */
import { createLogger, type Plugin, type PluginOption } from 'vite';
import { loadProject } from '../project/load.ts';
import { type Look, parseLook } from '../project/look.ts';
import type { Settings } from '../project/settings/keys.ts';
import { describeUnhonoured } from '../project/webpack/read.ts';
import { assetsPlugin } from './assets/plugin.ts';
import type { Context } from './context.ts';
import { firstBundlePlugin } from './dev/first-bundle.ts';
import { framePlugin } from './dev/frame.ts';
import { watchPlugin } from './dev/watch.ts';
import { latePlugins } from './late-plugins.ts';
import { markupInScriptsPlugin } from './markup/in-scripts.ts';
import { markupPlugin } from './markup/plugin.ts';
import { generatedModulesPlugin } from './modules/generated.ts';
import { moduleApiPlugin } from './modules/module-api.ts';
import { registryPlugin } from './modules/registry.ts';
import { resolvePlugin } from './modules/resolve.ts';
import { noPageStylesPlugin, workersPlugin } from './modules/workers.ts';
import { legacyPlugin } from './old-paths/plugin.ts';
import { readContext } from './read-context.ts';
import { encodingPlugin } from './scripts/encoding.ts';
import { scriptsPlugin } from './scripts/plugin.ts';
import { pagePlugin } from './site/page.ts';
import { pwaPlugin } from './site/pwa/plugin.ts';
import { stylesPlugin } from './styles/plugin.ts';
import { viteSettings } from './vite-settings.ts';
import { ownFormsPlugin } from './web-forms/own-forms.ts';
import { nativePluginsPlugin } from './web-forms/plugin.ts';

export type { Settings };

/** Each setting that is given here wins over the one in the app's nsweb.config. */
export interface Options extends Settings {
  /** The app's folder. Default: Vite's root. */
  root?: string;
  /** In development, serve the app alone, with no device frame on any window. Default: `false`. */
  bare?: boolean;
}

/** The look chosen in the device frame, by the options that it overrides. A restart runs a Vite config afresh. */
const chosenLooks = new Map<string, Look>();

/** What the page and its workers both need. */
function modulePlugins(context: Context): Plugin[] {
  return [
    workersPlugin(context),
    stylesPlugin(context),
    markupPlugin(context),
    ownFormsPlugin(context),
    nativePluginsPlugin(context),
    legacyPlugin(),
    resolvePlugin(context),
    generatedModulesPlugin(context),
    encodingPlugin(context),
    moduleApiPlugin(context),
    scriptsPlugin(context),
  ];
}

function settingsPlugin(context: Context): Plugin {
  return {
    name: 'nsweb:settings',
    config(user) {
      const settings = viteSettings(context, user);
      const plugins = (): Plugin[] => [noPageStylesPlugin(), ...modulePlugins(context)];
      return { ...settings, worker: { ...settings.worker, plugins } };
    },
  };
}

export default function nsweb(options: Options = {}): PluginOption[] {
  const key = JSON.stringify(options);
  const { root, bare, ...settings } = options;
  const givenLook = parseLook(options.look);
  return latePlugins(async (user, { command }) => {
    const look = chosenLooks.get(key) ?? givenLook;
    const project = await loadProject(root ?? user.root ?? '.', { ...settings, look });
    const logger = user.customLogger ?? createLogger(user.logLevel);
    const context = await readContext(project, command === 'serve', logger);
    for (const setting of context.additions.unhonoured) logger.warn(describeUnhonoured(setting));
    return [
      settingsPlugin(context),
      ...((await context.flavour.plugins?.(context)) ?? []),
      pagePlugin(context),
      registryPlugin(context),
      assetsPlugin(context),
      watchPlugin(context),
      ...(bare ? [] : [framePlugin(context, (chosen) => chosenLooks.set(key, chosen))]),
      ...(project.settings.pwa ? [pwaPlugin(context)] : []),
      firstBundlePlugin(),
      markupInScriptsPlugin(),
      ...modulePlugins(context),
    ];
  });
}
