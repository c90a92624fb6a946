/** The browser's viewport as the app's window. */
import type { View } from '@nativescript/core';
import { NativeWindow } from '@nativescript/core/native-window/native-window-common';
import { createElement } from '../../engine/dom.ts';
import { watchFonts } from '../../engine/text/font-arrival.ts';
import { reportAbsent } from '../absent/report.ts';
import { viewport } from '../platform/screen/index.ts';
import { followPageDirection, measureAllAgain, Surface } from '../ui/core/view/surface.ts';

const DARK = '(prefers-color-scheme: dark)';

export function currentOrientation(): 'portrait' | 'landscape' {
  return viewport().width > viewport().height ? 'landscape' : 'portrait';
}

export function currentAppearance(): 'dark' | 'light' {
  // The device frame's choice. Not every browser lets a frame's `color-scheme` reach the media query.
  const chosen = __DEV__ && document.documentElement.style.colorScheme;
  if (chosen === 'dark' || chosen === 'light') return chosen;
  return matchMedia(DARK).matches ? 'dark' : 'light';
}

export function currentDirection(): 'ltr' | 'rtl' {
  return document.dir === 'rtl' ? 'rtl' : 'ltr';
}

export class BrowserWindow extends NativeWindow {
  private readonly element = document.body.appendChild(createElement('main', 'ns-window'));
  private surface?: Surface;
  private readonly darkQuery = matchMedia(DARK);
  private turnedAtWidth = viewport().width;
  private turned = currentOrientation();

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
    this.surface.mount(this.element);
  }

  /** A keyboard takes height alone, and may leave the viewport wider than tall without the device having turned. */
  protected _getOrientation(): 'portrait' | 'landscape' {
    const isTyping =
      document.activeElement?.matches('input, textarea') && viewport().width === this.turnedAtWidth;
    if (!isTyping) {
      this.turnedAtWidth = viewport().width;
      this.turned = currentOrientation();
    }
    return this.turned;
  }

  protected _getSystemAppearance(): 'dark' | 'light' {
    return currentAppearance();
  }

  protected _getLayoutDirection(): 'ltr' | 'rtl' {
    return currentDirection();
  }
}
