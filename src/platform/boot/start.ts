/** Starts an app: registers what the bundler found, then runs the entry. */
import '@nativescript/core/globals';
import { action, alert, confirm, login, prompt } from '@nativescript/core/ui/dialogs';
import { track } from '../../engine/activity.ts';
import { absentView } from '../absent/view.ts';
import { type Assets, setAssets } from '../assets/assets.ts';
import { loadDefaultFont, registerFonts } from '../assets/fonts.ts';
import { loadStoredFiles } from '../file-system/entries.ts';
import { hideOwnItems } from '../storage/own-items.ts';
import { builtInElements } from '../ui/builder/built-in.ts';
import { setStandInFactory } from '../ui/builder/element-class.ts';
import { listenToKeyboard } from '../ui/gestures/keyboard.ts';
import { exposeToTests } from './test-hook.ts';

export interface App {
  assets: Assets;
  /** Loaders by module name, such as `./main-page.xml`. */
  modules: Record<string, () => unknown>;
  main: () => void;
}

export function start({ assets, modules, main }: App): void {
  exposeToTests();
  hideOwnItems();
  listenToKeyboard();
  setStandInFactory(absentView);
  setAssets(assets);
  registerFonts(assets.fonts);
  globalThis.registerModule('@nativescript/core/ui', () => builtInElements);
  Object.assign(globalThis, { action, alert, confirm, login, prompt });
  globalThis.registerBundlerModules(
    Object.assign((name: string) => modules[name](), { keys: () => Object.keys(modules) }),
  );
  void track(Promise.all([loadDefaultFont(), loadStoredFiles()]).then(main).catch(reportError));
}
