/**
 * Where a simulated device's system bars, which only development has, reach into layout. A published site keeps to
 * the browser's safe area instead. Callers ask `__DEV__` first, so that a build holds none of this.
 */
import type { View } from '@nativescript/core';
import type { Size } from '../../engine/text/paragraph.ts';
import type { Box } from '../ui/core/view/box.ts';

/** The strips along the sides of a box that the system's bars cover, and the box's size. All are device pixels. */
export type SafeArea = Box & Size;

export interface Edges {
  /** The whole screen in dips, of which the app's window may be a part. */
  screen(): Size;
  /** iOS: the box that a view takes in place of the one that its parent gave it. */
  place?(view: View, box: Box): Box;
  /** iOS: measures and places a view that has no parent. The size is in device pixels. */
  layOutRoot?(root: View, width: number, height: number): void;
  /** iOS: how far a navigation bar reaches up into the safe area's margin, in device pixels. */
  barLift?(page: View): number;
  /** In dips. */
  statusBarHeight(): number;
}

export const simulated: { edges?: Edges } = {};

export const NO_INSETS: Box = { left: 0, top: 0, right: 0, bottom: 0 };

/** Padding and border, and the part of the view that the system's bars cover. For placing, not for measuring. */
export function safeInsets(view: View): Box {
  const insets = view._insets();
  if (!__DEV__ || !view._safeArea) return insets;
  const { left, top, right, bottom } = view._safeArea;
  return {
    left: insets.left + left,
    top: insets.top + top,
    right: insets.right + right,
    bottom: insets.bottom + bottom,
  };
}
