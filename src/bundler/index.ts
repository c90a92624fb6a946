/** `nsweb/vite`: runs the NativeScript app at Vite's root in the browser. */
import { createLogger, type PluginOption } from 'vite';
import { loadProject } from '../project/load.ts';
import { parseLook } from '../project/look.ts';
import { parsePlatform, type Target } from '../project/platform.ts';
import type { Settings } from '../project/settings/keys.ts';
import { describeUnhonoured } from '../project/webpack/read.ts';
import { errorsPlugin } from './dev/errors.ts';
import { firstBundlePlugin } from './dev/first-bundle.ts';
import { framePlugin } from './dev/frame.ts';
import { watchPlugin } from './dev/watch.ts';
import { latePlugins } from './late-plugins.ts';
import { appPlugins } from './plugins.ts';
import { readContext } from './read-context.ts';

export type { Settings };

/** Each setting that is given here wins over the one in the app's nsweb.config. */
export interface Options extends Settings {
  /** The app's folder. Default: Vite's root. */
  root?: string;
  /** In development, serve the app alone, with no device frame on any window. Default: `false`. */
  bare?: boolean;
}

/** The look and platform chosen in the device frame, by the options that it overrides. A restart runs a Vite config afresh. */
const chosenTargets = new Map<string, Target>();

export default function nsweb(options: Options = {}): PluginOption[] {
  const key = JSON.stringify(options);
  const { root, bare, ...settings } = options;
  const given = { look: parseLook(options.look), platform: parsePlatform(options.platform) };
  return latePlugins(async (user, { command }) => {
    const project = await loadProject(root ?? user.root ?? '.', {
      ...settings,
      ...(chosenTargets.get(key) ?? given),
    });
    const logger = user.customLogger ?? createLogger(user.logLevel);
    const context = await readContext(project, command === 'serve', logger);
    for (const setting of context.additions.unhonoured) logger.warn(describeUnhonoured(setting));
    return [
      ...(await appPlugins(context)),
      watchPlugin(context),
      errorsPlugin(),
      ...(bare ? [] : [framePlugin(context, (chosen) => chosenTargets.set(key, chosen))]),
      firstBundlePlugin(),
    ];
  });
}
