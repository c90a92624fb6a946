/** Gives the browser's own bars, and the backdrop of a desktop's column, the colour of the page in front. */
import type { Page } from '@nativescript/core';
import { Color } from '../../color/index.ts';
import { colorCss } from '../styling/css-values.ts';

/** What the app's native code has set for the whole window. A page's own wins. */
export const windowBars: { statusColor?: Color; statusStyle?: 'light' | 'dark' } = {};

let tag: HTMLMetaElement | undefined;
let own = '';

/** Of 255, between the strongest channel and the weakest. A white or grey bar would give the backdrop no tint. */
const MIN_CHROMA = 40;

function isColorful(color: unknown): boolean {
  const { r, g, b, a } = Object(color) as Color;
  return a > 0 && Math.max(r, g, b) - Math.min(r, g, b) >= MIN_CHROMA;
}

export function showThemeColor(pages: Page[]): void {
  if (!tag) {
    tag = document.querySelector('meta[name=theme-color]') ?? document.createElement('meta');
    tag.name = 'theme-color';
    own = tag.content;
  }
  const colors = pages.map(
    (page) =>
      page.androidStatusBarBackground ||
      windowBars.statusColor ||
      (page.hasActionBar && page.actionBar.backgroundColor) ||
      page.backgroundColor,
  );
  const color =
    __NSWEB_SETTINGS__.themeColor ??
    (colorCss(colors.findLast((each) => (each as Color | undefined)?.a) as Color) || own);
  if (color && !tag.isConnected) document.head.append(tag);
  tag.content = color;
  const tint =
    __NSWEB_SETTINGS__.themeColor ??
    colorCss([own && new Color(own), ...colors].findLast(isColorful) as Color);
  document.documentElement.style.setProperty('--ns-theme', tint);
}
