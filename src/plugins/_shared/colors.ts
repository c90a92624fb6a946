/** Plugins take a colour as core's Color, as a string or as a number. */
import { Color } from '@nativescript/core';
import { colorCss } from '../../platform/ui/styling/css-values.ts';

export type AnyColor = Color | string | number | null | undefined;

export function toColor(color: AnyColor): Color | undefined {
  if (color instanceof Color) return color;
  return typeof color === 'number' || (color && Color.isValid(color))
    ? new Color(color as string)
    : undefined;
}

/** Empty if there is none, which leaves the stylesheet's. */
export function cssColor(color: AnyColor): string {
  return colorCss(toColor(color));
}
