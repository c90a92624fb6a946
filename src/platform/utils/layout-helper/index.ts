/** Core's `Utils.layout`: measure specs, and conversion between dips and device pixels. */
import * as common from '@nativescript/core/utils/layout-helper/layout-helper-common';
import * as modes from '@nativescript/core/utils/layout-helper/layout-helper-shared';
import { SCALE } from '../../platform/screen/index.ts';

export const layout = {
  ...modes,
  ...common,
  makeMeasureSpec: (size: number, mode: number): number =>
    (Math.round(Math.max(size, 0)) & ~modes.MODE_MASK) | (mode & modes.MODE_MASK),
  hasRtlSupport: (): boolean => true,
  getDisplayDensity: (): number => SCALE,
  toDevicePixels: (dips: number): number => dips * SCALE,
  toDeviceIndependentPixels: (pixels: number): number => pixels / SCALE,
  /** For an element that an app made itself. It reads the DOM, which nsweb's own views never do. */
  measureNativeView(
    element: HTMLElement,
    width: number,
    widthMode: number,
  ): { width: number; height: number } {
    const { style } = element;
    const before = style.cssText;
    style.width = style.height = 'max-content';
    if (widthMode !== modes.UNSPECIFIED) style.maxWidth = `${width / SCALE}px`;
    const size = {
      width: Math.ceil(element.offsetWidth * SCALE),
      height: Math.ceil(element.offsetHeight * SCALE),
    };
    style.cssText = before;
    return size;
  },
};
