/** NativeScript's style values as CSS. */
import type { Color, CoreTypes } from '@nativescript/core';
import { Length } from '@nativescript/core/ui/styling/length-shared';
import { px } from '../core/view/box.ts';

export function colorCss(color: Color | undefined | null): string {
  return color ? `rgb(${color.r} ${color.g} ${color.b} / ${color.a / 255})` : '';
}

export function lengthCss(length: CoreTypes.LengthType | undefined): string {
  return px(Length.toDevicePixels(length ?? 0, 0));
}

/** Converts each length in a list such as `10 50%`: a bare number is dips, and `px` means device pixels. */
export function lengthsCss(text: string): string {
  return text.replace(/(?<![\w.-])(-?[\d.]+)(px|dip)?(?![\w.%])/g, (_, size: string, unit?: string) =>
    unit === 'px' ? px(Number(size)) : `${size}px`,
  );
}
