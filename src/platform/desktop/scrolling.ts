/** Lets the keys and the wheel move the scrollers that a browser's own handling misses, or moves the wrong way. */
import {
  type Axis,
  axisOf,
  isInReach,
  mainScroller,
  moveBy,
  rangeOf,
  scrollersAround,
  signOf,
} from './scrollers.ts';

const LINE_DIP = 40;
/** A page leaves a little of the last in view. */
const PAGE_SHARE = 0.875;
const TAKES_KEYS = ':read-write, input, textarea, select, [role=slider], [role=spinbutton]';
const TAKES_SPACE = 'button, a[href], [role=button], [role=switch], [role=checkbox], [role=radio]';

function distanceOf({ key, shiftKey }: KeyboardEvent, scroller: HTMLElement): number | undefined {
  const page = scroller.clientHeight * PAGE_SHARE;
  const distances: Record<string, number> = {
    ArrowDown: LINE_DIP,
    ArrowRight: LINE_DIP,
    ArrowUp: -LINE_DIP,
    ArrowLeft: -LINE_DIP,
    PageDown: page,
    PageUp: -page,
    ' ': shiftKey ? -page : page,
    End: rangeOf(scroller),
    Home: -rangeOf(scroller),
  };
  return distances[key];
}

export function scrollByKeys(): void {
  let pressed: EventTarget | null = null;
  addEventListener('pointerdown', ({ target }) => (pressed = target), true);
  addEventListener('keydown', (event) => {
    const { key, target, altKey, ctrlKey, metaKey, defaultPrevented } = event;
    if (defaultPrevented || altKey || ctrlKey || metaKey || !/^(Arrow|Page|Home|End| )/.test(key)) return;
    if (
      !(target instanceof Element) ||
      target.matches(TAKES_KEYS) ||
      (key === ' ' && target.matches(TAKES_SPACE))
    )
      return;
    const axis: Axis = /Left|Right/.test(key) ? 'x' : 'y';
    const around = (from: EventTarget | null): HTMLElement | undefined =>
      scrollersAround(from).find((each) => axisOf(each) === axis && isInReach(each));
    const focused = around(target);
    // The browser moves the scroller that has the focus in it.
    if (focused && signOf(focused) > 0) return;
    const scroller = focused ?? around(pressed) ?? mainScroller(axis);
    const distance = scroller && distanceOf(event, scroller);
    if (!distance) return;
    event.preventDefault();
    moveBy(scroller, distance);
  });
}

export function wheelDistance({ deltaX, deltaY, deltaMode }: WheelEvent): number {
  return (Math.abs(deltaX) > Math.abs(deltaY) ? deltaX : deltaY) * (deltaMode ? LINE_DIP : 1);
}

function onWheel(event: WheelEvent): void {
  const scrollers = scrollersAround(event.target);
  const axis: Axis = event.shiftKey || Math.abs(event.deltaX) > Math.abs(event.deltaY) ? 'x' : 'y';
  const along = scrollers.find((each) => axisOf(each) === axis);
  // Most mice have one wheel, which moves a sideways scroller when there is no other to move.
  const scroller = along ?? (axis === 'y' ? scrollers[0] : undefined);
  if (!scroller || event.ctrlKey || event.defaultPrevented || (along && signOf(along) > 0)) return;
  event.preventDefault();
  moveBy(
    scroller,
    wheelDistance(event) * (!along && getComputedStyle(scroller).direction === 'rtl' ? -1 : 1),
  );
}

export function scrollByWheel(): void {
  // Only on those that need it, since a listener takes the wheel off the browser's own thread.
  addEventListener('pointerover', ({ target }) => {
    for (const scroller of scrollersAround(target)) {
      if (axisOf(scroller) === 'x' || signOf(scroller) < 0)
        scroller.addEventListener('wheel', onWheel, { passive: false });
    }
  });
}
