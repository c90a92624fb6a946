/** Starts an app: registers what the bundler found, then runs the entry. */
import '@nativescript/core/globals';
import { action, alert, confirm, login, prompt } from '@nativescript/core/ui/dialogs';
import { track } from '../../engine/activity.ts';
import { setStartProbe } from '../absent/api.ts';
import { absentView } from '../absent/view.ts';
import { Application } from '../application/index.ts';
import { type Assets, setAssets } from '../assets/assets.ts';
import { loadDefaultFont, registerFonts } from '../assets/fonts.ts';
import { loadStoredFiles } from '../file-system/load.ts';
import { installMatchMedia } from '../native-window/media-queries.ts';
import { hideOwnItems } from '../storage/own-items.ts';
import { builtInElements } from '../ui/builder/built-in.ts';
import { setStubFactory } from '../ui/builder/element-class.ts';
import { listenToKeyboard } from '../ui/gestures/keyboard.ts';
import { fitBrowser } from './browser.ts';
import { installDeviceGlobals } from './device-globals.ts';
import { explainFailedStart } from './failure.ts';
import type { RequireContext } from './modules.ts';
import { exposeToTests } from './test-hook.ts';

export interface App {
  assets: Assets;
  /** Loaders by module name, such as `./main-page.xml`. */
  modules: Record<string, () => unknown>;
  /** What else must be there before the app's code runs. */
  ready?: Promise<unknown>;
  main: () => void;
}

/** Old apps register their pages by hand. Those that the bundler has registered stay as they are. */
function registerWebpackModules(context: RequireContext): void {
  const isNew = (name: string): boolean =>
    !globalThis.moduleExists(name.replace(/\.ts$/, '.js').replace(/\.s[ac]ss$/, '.css'));
  globalThis.registerBundlerModules(
    Object.assign((name: string) => context(name), { keys: () => context.keys().filter(isNew) }),
  );
}

export function start({ assets, modules, ready, main }: App): void {
  exposeToTests();
  if (!__DEV__) explainFailedStart();
  setStartProbe(() => Application.started);
  hideOwnItems();
  installDeviceGlobals();
  fitBrowser();
  installMatchMedia();
  listenToKeyboard();
  setStubFactory(absentView);
  setAssets(assets);
  registerFonts(assets.fonts);
  globalThis.registerModule('@nativescript/core/ui', () => builtInElements);
  Object.assign(globalThis, { action, alert, confirm, login, prompt, registerWebpackModules });
  globalThis.registerBundlerModules(
    Object.assign((name: string) => modules[name](), { keys: () => Object.keys(modules) }),
  );
  void track(Promise.all([loadDefaultFont(), loadStoredFiles(), ready]).then(main).catch(reportError));
}
