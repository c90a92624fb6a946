/** Draws the system's bars over the app, in the colours that its theme and its pages ask for. */
import type { Page } from '@nativescript/core';
import { createElement } from '../../../engine/dom.ts';
import { Color } from '../../../platform/color/index.ts';
import { IS_IOS_LOOK } from '../../../platform/look/look.ts';
import { framesInSight } from '../../../platform/ui/frame/document-title.ts';
import { windowBars } from '../../../platform/ui/frame/theme-color.ts';
import { frontWatchers } from '../../../platform/ui/frame/watchers.ts';
import { colorCss } from '../../../platform/ui/styling/css-values.ts';
import './edges.css';

/** The parts' looks, the time included, are all in the stylesheet, so that no query for the app's text finds them. */
export function createBarsElement(): HTMLElement {
  const element = Object.assign(createElement('div', 'ns-system-bars'), { ariaHidden: 'true' });
  const parts = ['status-bar', 'cutout', 'keyboard', 'home-bar'].map((part) =>
    createElement('div', `ns-${part}`),
  );
  element.append(...parts);
  const [{ style, dataset }] = parts;
  const isClear = IS_IOS_LOOK || __NSWEB_WIDGETS__.isEdgeToEdge;
  element.classList.toggle('ns-clear', isClear);
  if (!isClear && __NSWEB_WIDGETS__.hasTranslucentStatusBar) style.background = 'rgb(0 0 0 / 0.4)';
  const usualText = IS_IOS_LOOK
    ? __NSWEB_WIDGETS__.hasLightStatusText && 'light'
    : !isClear && (__NSWEB_WIDGETS__.hasLightStatusBar ? 'dark' : 'light');
  dataset.text = usualText || 'system';

  // On Android both belong to the window, and so stay when the page that set them has gone.
  frontWatchers.add(() => {
    const pages: Page[] = framesInSight().flatMap((frame) => frame._resolvedPage ?? []);
    const text = pages.findLast((page) => page.statusBarStyle)?.statusBarStyle ?? windowBars.statusStyle;
    if (text || IS_IOS_LOOK) dataset.text = text || usualText || 'system';
    const color =
      pages.findLast((page) => page.androidStatusBarBackground)?.androidStatusBarBackground ??
      windowBars.statusColor;
    if (!IS_IOS_LOOK && color instanceof Color) style.background = colorCss(color);
  });
  return element;
}
