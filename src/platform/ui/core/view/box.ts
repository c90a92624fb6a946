/** Lengths as layout has them, in device pixels, and as CSS wants them. */
import { SCALE } from '../../../platform/screen/index.ts';
import { layout } from '../../../utils/layout-helper/index.ts';

export interface Box {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

export function px(devicePixels: number): string {
  return `${devicePixels / SCALE}px`;
}

export function exactly(devicePixels: number): number {
  return layout.makeMeasureSpec(devicePixels, layout.EXACTLY);
}

export function atMost(devicePixels: number): number {
  return layout.makeMeasureSpec(devicePixels, layout.AT_MOST);
}

export const UNLIMITED = layout.makeMeasureSpec(0, layout.UNSPECIFIED);

/** The most that a measure spec allows. */
export function limitOf(spec: number): number {
  return layout.getMeasureSpecMode(spec) === layout.UNSPECIFIED ? Infinity : layout.getMeasureSpecSize(spec);
}

/** The same kind of spec, for a space that is smaller by `devicePixels`. */
export function shrink(spec: number, devicePixels: number): number {
  return layout.makeMeasureSpec(
    layout.getMeasureSpecSize(spec) - devicePixels,
    layout.getMeasureSpecMode(spec),
  );
}

/** For a view that takes all the room that it is offered. */
export function filling(spec: number): number {
  return Number.isFinite(limitOf(spec)) ? exactly(limitOf(spec)) : spec;
}

/** Dips as whole device pixels. */
export function pixels(dips: number): number {
  return Math.round(dips * SCALE);
}
