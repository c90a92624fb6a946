/** The properties that can be animated, each as a list of numbers to pass between. */
import type { CoreTypes, View } from '@nativescript/core';
import type { Pair, Point3D } from '@nativescript/core/ui/animation/animation-shared';
import { PercentLength } from '@nativescript/core/ui/styling/length-shared';
import { Color } from '../../color/index.ts';
import { SCALE } from '../../platform/screen/index.ts';
import { colorCss } from '../styling/css-values.ts';
import { rotate3dCss, rotateCss, scaleCss, translateCss } from '../styling/transform.ts';

export type StyleValues = Record<string, unknown>;

export interface Channel<Value = never> {
  from(view: View, to: number[]): number[];
  to(view: View, value: Value): number[];
  /** The view's style properties that stand for these numbers. */
  style(numbers: number[]): StyleValues;
  /** What the style holds at the end, if that is more than the numbers say. */
  finalStyle?(value: Value): StyleValues;
  /** Left out if only a layout pass can show the property. */
  keyframes?(ends: number[][], view: View): Keyframe[];
}

function pair(name: 'translate' | 'scale', css: (x: number, y: number) => string): Channel<Pair> {
  return {
    from: (view) => [view[`${name}X`], view[`${name}Y`]],
    to: (_view, { x, y }) => [x, y],
    style: ([x, y]) => ({ [`${name}X`]: x, [`${name}Y`]: y }),
    keyframes: (ends) => ends.map(([x, y]) => ({ [name]: css(x, y) })),
  };
}

function size(name: 'width' | 'height'): Channel<CoreTypes.PercentLengthType> {
  const dips = (view: View, length: CoreTypes.PercentLengthType, auto?: number): number => {
    const room = ((view.parent ?? view) as View).getActualSize()[name];
    return PercentLength.toDevicePixels(length, (auto ?? room) * SCALE, room * SCALE) / SCALE;
  };
  return {
    // The style first, since the app may have set it a moment ago.
    from: (view) => [dips(view, view[name], view.getActualSize()[name])],
    to: (view, length) => [dips(view, length)],
    style: ([length]) => ({ [name]: Math.max(length, 0) }),
    finalStyle: (length) => ({ [name]: length }),
  };
}

function colorOf(numbers: number[]): Color {
  const [a, r, g, b] = numbers.map((part) => Math.min(Math.max(Math.round(part), 0), 255));
  return new Color(a, r, g, b);
}

const opacity: Channel<number> = {
  from: (view) => [view.opacity],
  to: (_view, value) => [value],
  style: ([value]) => ({ opacity: Math.min(Math.max(value, 0), 1) }),
  keyframes: (ends) => ends.map(([value]) => ({ opacity: value })),
};

const backgroundColor: Channel<Color> = {
  from({ style: { backgroundColor: color } }, [, ...rgb]) {
    return color ? [color.a, color.r, color.g, color.b] : [0, ...rgb];
  },
  to: (_view, { a, r, g, b }) => [a, r, g, b],
  style: (numbers) => ({ backgroundColor: colorOf(numbers) }),
  finalStyle: (color) => ({ backgroundColor: color }),
  keyframes: (ends) => ends.map((numbers) => ({ backgroundColor: colorCss(colorOf(numbers)) })),
};

const rotate: Channel<Point3D> = {
  from: (view) => [view.rotateX, view.rotateY, view.rotate],
  to: (_view, { x, y, z }) => [x, y, z],
  style: ([rotateX, rotateY, z]) => ({ rotateX, rotateY, rotate: z }),
  keyframes(ends, view) {
    const isFlat = ends.every(([x, y]) => !x && !y);
    return ends.map(([x, y, z]) => ({
      rotate: rotateCss(z),
      ...(isFlat ? {} : { transform: rotate3dCss(x, y, view.perspective) }),
    }));
  },
};

export const CHANNELS: Record<string, Channel> = {
  opacity,
  backgroundColor,
  rotate,
  translate: pair('translate', translateCss),
  scale: pair('scale', scaleCss),
  width: size('width'),
  height: size('height'),
};
