/** The application: one window, the browser's, and the page's life as the app's life. */
import type { NativeWindow, NavigationEntry, View } from '@nativescript/core';
import { ApplicationCommon } from '@nativescript/core/application/application-common';
import {
  setApplicationPropertiesCallback,
  setAppMainEntry,
  setToggleApplicationEventListenersCallback,
} from '@nativescript/core/application/helpers-common';
import { CSSUtils } from '@nativescript/core/css/system-classes';
import { ensureAppCss } from '../core-privates.ts';
import { track } from '../../engine/activity.ts';
import { startBackStack } from '../../engine/back/back-stack.ts';
import { LOOK } from '../look/look.ts';
import { haveStyleQueriesChanged } from '../native-window/media-queries.ts';
import {
  BrowserWindow,
  currentAppearance,
  currentDirection,
  currentOrientation,
} from '../native-window/native-window.ts';
import { interceptBack } from './back.ts';
import { launchHold } from './launch-holds.ts';

export * from '@nativescript/core/application/application-common';
export * from './accessibility.ts';

class WebApplication extends ApplicationCommon {
  private appWindow?: BrowserWindow;

  override run(entry?: string | NavigationEntry): void {
    if (this.started)
      throw new Error(
        'The application is running already. Use Application.resetRootView to change its root view.',
      );
    this.started = true;
    setAppMainEntry(typeof entry === 'string' ? { moduleName: entry } : entry);
    // Core adds the class of `Device.os`.
    CSSUtils.pushToSystemCssClasses(`${CSSUtils.CLASS_PREFIX}${__NSWEB_PLATFORM__ === 'web' ? LOOK : 'web'}`);

    const appWindow = (this.appWindow = new BrowserWindow());
    appWindow.once('displayed', () => this.notify({ eventName: this.displayedEvent, object: this }));
    appWindow.on('contentLoaded', () =>
      this.notify({ eventName: this.initRootViewEvent, object: this, rootView: appWindow.rootView }),
    );
    // Core's typings declare NativeWindow twice, and the two differ in their overloads.
    const coreWindow = appWindow as unknown as NativeWindow;
    this._registerWindow(coreWindow);
    this.followPageLife(appWindow);
    startBackStack(() => interceptBack(this, appWindow, this.getRootView()));
    addEventListener('resize', () => haveStyleQueriesChanged() && this.restyle());

    const launch = (): void => {
      this.notifyReady();
      this._resolveWindowContent(coreWindow, { window: coreWindow, isPrimary: true });
      this.setInBackground(false);
      this.setSuspended(false);
      appWindow._notifyEvent('activate');
    };
    // As on Android, the rest of the script that called `run` comes first.
    void track(Promise.resolve(launchHold).then(launch).catch(reportError));
  }

  private restyle(): void {
    const root = this.getRootView();
    for (const view of root ? [root, ...root._getRootModalViews()] : []) {
      this['increaseStyleScopeApplicationCssSelectorVersion'](view);
      view._onCssStateChange();
    }
  }

  override getRootView(): View {
    return this.appWindow?.rootView as View;
  }

  override resetRootView(entry: string | NavigationEntry = this.getMainEntry()): void {
    if (!this.appWindow) throw new Error('There is no root view to reset yet. Call Application.run first.');
    super.resetRootView(entry);
    // Angular resets the root while `launch` is still being delivered, before core has loaded the app's styles.
    ensureAppCss(this);
    this.appWindow.setContent(entry);
  }

  override getNativeApplication(): Window {
    return window;
  }

  protected override getOrientation(): 'portrait' | 'landscape' {
    return currentOrientation();
  }

  protected override getSystemAppearance(): 'dark' | 'light' {
    return currentAppearance();
  }

  protected override getLayoutDirection(): 'ltr' | 'rtl' {
    return currentDirection();
  }

  private followPageLife(appWindow: BrowserWindow): void {
    const setHidden = (isHidden: boolean): void => {
      if (isHidden === this.suspended) return;
      if (isHidden) {
        this.setSuspended(true);
        this.setInBackground(true);
      } else {
        this.setInBackground(false);
        this.setSuspended(false);
      }
      const events = isHidden
        ? (['deactivate', 'background'] as const)
        : (['foreground', 'activate'] as const);
      for (const event of events) appWindow._notifyEvent(event);
    };
    document.addEventListener('visibilitychange', () => setHidden(document.hidden));
    addEventListener('pageshow', ({ persisted }) => persisted && setHidden(document.hidden));
    addEventListener('pagehide', ({ persisted }) => {
      // A browser may hide the page only after this, or never, and a device suspends an app before it exits.
      setHidden(true);
      if (!persisted) this.notify({ eventName: this.exitEvent, object: this });
    });
    addEventListener('error', ({ error }) =>
      this.notify({ eventName: this.uncaughtErrorEvent, object: this, error }),
    );
  }
}

export const Application = new WebApplication();
// As on a device, the platform's application is Application itself. `src/native` gives it its members.
if (__NSWEB_PLATFORM__ !== 'web')
  Object.defineProperty(Application, __NSWEB_PLATFORM__, { value: Application });
export const AndroidApplication = __NSWEB_PLATFORM__ === 'android' ? WebApplication : undefined;
export const iOSApplication = __NSWEB_PLATFORM__ === 'ios' ? WebApplication : undefined;

setApplicationPropertiesCallback(() => ({
  orientation: Application.orientation(),
  systemAppearance: Application.systemAppearance(),
}));
setToggleApplicationEventListenersCallback((add, callback) => {
  for (const event of [Application.orientationChangedEvent, Application.systemAppearanceChangedEvent]) {
    Application[add ? 'on' : 'off'](event, callback);
  }
  // A device's screen changes its size only by turning.
  globalThis[add ? 'addEventListener' : 'removeEventListener'](
    'resize',
    callback as unknown as EventListener,
  );
});
