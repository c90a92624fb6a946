/** The browser's viewport as the app's window. */
import type { View } from '@nativescript/core';
import { NativeWindow } from '@nativescript/core/native-window/native-window-common';
import { createElement } from '../../engine/dom.ts';
import { watchFonts } from '../../engine/text/font-arrival.ts';
import { reportAbsent } from '../absent/report.ts';
import { IS_IOS_LOOK } from '../look/look.ts';
import { screenSize, viewport } from '../platform/screen/index.ts';
import { followPageDirection, measureAllAgain, Surface } from '../ui/core/view/surface.ts';
import { browserMatchMedia } from './media-queries.ts';

const DARK = '(prefers-color-scheme: dark)';

export function currentOrientation(): 'portrait' | 'landscape' {
  return screenSize().width > screenSize().height ? 'landscape' : 'portrait';
}

export function currentAppearance(): 'dark' | 'light' {
  // On Android, a theme that keeps to one holds only the widgets to it.
  const fixed = IS_IOS_LOOK && document.documentElement.dataset.appearance;
  if (fixed) return fixed as 'dark' | 'light';
  // The device frame's choice. Not every browser lets a frame's `color-scheme` reach the media query.
  const chosen = __DEV__ && document.documentElement.style.colorScheme;
  if (chosen === 'dark' || chosen === 'light') return chosen;
  return browserMatchMedia(DARK).matches ? 'dark' : 'light';
}

export function currentDirection(): 'ltr' | 'rtl' {
  return document.dir === 'rtl' ? 'rtl' : 'ltr';
}

export class BrowserWindow extends NativeWindow {
  private readonly element = document.body.appendChild(createElement('main', 'ns-window'));
  private surface?: Surface;
  private readonly darkQuery = browserMatchMedia(DARK);

  constructor() {
    super('main', true);
    // Each getter compares with its last answer, and announces a change.
    addEventListener('resize', () => this.orientation());
    this.darkQuery.addEventListener('change', () => this.systemAppearance());
    new MutationObserver(() => {
      followPageDirection();
      this.layoutDirection();
    }).observe(document.documentElement, {
      attributeFilter: ['dir'],
    });
    watchFonts(measureAllAgain);
  }

  close(): void {
    reportAbsent('NativeWindow.close', 'A page cannot close its own tab.');
  }

  protected _setNativeContent(view: View): void {
    const previous = this.surface;
    if (previous?.view === view) return;
    this.surface = new Surface(view, viewport);
    previous?.dispose();
    view.once('layoutChanged', () => this._notifyEvent('displayed'));
    document.querySelector('.ns-splash')?.remove();
    this.surface.mount(this.element);
  }

  protected _getOrientation(): 'portrait' | 'landscape' {
    return currentOrientation();
  }

  protected _getSystemAppearance(): 'dark' | 'light' {
    return currentAppearance();
  }

  protected _getLayoutDirection(): 'ltr' | 'rtl' {
    return currentDirection();
  }
}
