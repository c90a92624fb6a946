/** Which way a drag is heading, and whether a scroller lies that way. */

export type Axis = 'x' | 'y';

/** A drag's direction is decided once, when it has come this far. */
export const LOCK_DISTANCE_DIP = 10;
const LOCK_ANGLE_DEGREES = 40;

/** Undefined for a diagonal, which is near neither axis. */
export function axisOf(dx: number, dy: number): Axis | undefined {
  const degrees = (Math.atan2(Math.abs(dy), Math.abs(dx)) * 180) / Math.PI;
  if (degrees <= LOCK_ANGLE_DEGREES) return 'x';
  return degrees >= 90 - LOCK_ANGLE_DEGREES ? 'y' : undefined;
}

/** How far the element can scroll along a drag's nearer axis: in all, and from here the way that the finger goes. */
export function scrollRoom(element: Element, dx: number, dy: number): { total: number; ahead: number } {
  const isX = Math.abs(dx) > Math.abs(dy);
  const { overflowX, overflowY, direction } = getComputedStyle(element);
  if (!/auto|scroll/.test(isX ? overflowX : overflowY)) return { total: 0, ahead: 0 };
  const total = isX ? element.scrollWidth - element.clientWidth : element.scrollHeight - element.clientHeight;
  const offset = isX ? element.scrollLeft + (direction === 'rtl' ? total : 0) : element.scrollTop;
  return { total, ahead: (isX ? dx : dy) > 0 ? offset : total - offset };
}
