/** Gives the browser's own bars, and the backdrop of a desktop's column, the colour of the page in front. */
import type { Color, Page } from '@nativescript/core';
import { colorCss } from '../styling/css-values.ts';

let tag: HTMLMetaElement | undefined;
let own = '';

export function showThemeColor(pages: Page[]): void {
  if (!tag) {
    tag = document.querySelector('meta[name=theme-color]') ?? document.createElement('meta');
    tag.name = 'theme-color';
    own = tag.content;
  }
  const colors = pages.map(
    (page) =>
      page.androidStatusBarBackground ||
      (page.hasActionBar && page.actionBar.backgroundColor) ||
      page.backgroundColor,
  );
  const color =
    __NSWEB_SETTINGS__.themeColor ??
    (colorCss(colors.findLast((each) => (each as Color | undefined)?.a) as Color) || own);
  if (color && !tag.isConnected) document.head.append(tag);
  tag.content = color;
  document.documentElement.style.setProperty('--ns-theme', color);
}
