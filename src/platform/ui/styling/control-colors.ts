/** For controls whose `color` and `backgroundColor` tint their parts, rather than their text and their box. */
import type { Color, View } from '@nativescript/core';
import { elementOf } from '../core/view/element.ts';
import { colorCss } from './css-values.ts';

/** Sets `--ns-<part>` for the control's stylesheet, which supplies the look's colour when there is none. */
export function tint(view: View, part: string, color: Color | undefined | null): void {
  elementOf(view)?.style.setProperty(`--ns-${part}`, colorCss(color));
}
