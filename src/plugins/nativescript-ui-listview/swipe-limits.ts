/** How far a swiped row may go, and where it rests. Lengths are device pixels; an offset is positive to the right or down. */

export interface SwipeLimits {
  left: number;
  right: number;
  top: number;
  bottom: number;
  threshold: number;
}

/** A release faster than this, towards closed, closes the row wherever it is. */
const FLICK_DIP_PER_MS = 0.3;

/** The furthest offset on the side of `sign`. A limit that is no length counts as `whole`. */
export function limitOn(limits: SwipeLimits, isVertical: boolean, sign: number, whole: number): number {
  const [start, end] = isVertical ? [limits.top, limits.bottom] : [limits.left, limits.right];
  const limit = Number(sign > 0 ? start : end);
  return Math.sign(sign) * (limit >= 0 ? limit : whole) + 0;
}

export function docks(offset: number, threshold: number, velocity = 0): boolean {
  return Math.abs(offset) > (threshold || 0) && velocity * Math.sign(offset) >= -FLICK_DIP_PER_MS;
}
