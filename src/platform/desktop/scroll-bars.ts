/**
 * A bar that a mouse can drag, on each scroller under it. It lies over the content, as a phone's does: the browser's own
 * would take room that the app's layout has counted on.
 */
import { createElement } from '../../engine/dom.ts';
import { wheelDistance } from './scrolling.ts';
import { axisOf, isInReach, moveBy, rangeOf, scrollersAround, signOf } from './scrollers.ts';

const BREADTH_DIP = 12;
const MIN_THUMB_DIP = 32;
/** The look of a bar is set here, since a stylesheet for this part alone would cost a request. */
const TRACK_STYLE = 'position: fixed; z-index: 2; cursor: default';
const THUMB_STYLE =
  'position: absolute; inset: 0; box-sizing: border-box; border: 3px solid transparent; border-radius: 6px; background: rgb(128 128 128 / 0.7) padding-box';

class Bar {
  readonly track = createElement('div', 'ns-scroll-bar');
  private readonly thumb = this.track.appendChild(createElement('div', 'ns-scroll-thumb'));
  private readonly isX: boolean;
  /** Where on the thumb it is held. */
  private grip?: number;

  constructor(private readonly scroller: HTMLElement) {
    const { track, thumb } = this;
    this.isX = axisOf(scroller) === 'x';
    track.style.cssText = TRACK_STYLE;
    thumb.style.cssText = THUMB_STYLE;
    track.addEventListener('pointerdown', (event) => {
      const { start, size, thumbSize, share } = this.measure();
      const onThumb = this.along(event) - start - share * (size - thumbSize);
      this.grip = onThumb >= 0 && onThumb <= thumbSize ? onThumb : thumbSize / 2;
      track.setPointerCapture(event.pointerId);
      this.follow(event);
    });
    track.addEventListener('mousedown', (event) => event.preventDefault());
    track.addEventListener('pointermove', (event) => this.follow(event));
    track.addEventListener('lostpointercapture', () => (this.grip = undefined));
    track.addEventListener('wheel', (event) => moveBy(scroller, wheelDistance(event)), { passive: true });
    document.body.append(track);
  }

  private along({ clientX, clientY }: PointerEvent): number {
    return this.isX ? clientX : clientY;
  }

  /** `share` is how far the thumb is along the track, from its top or left. */
  private measure(): { start: number; size: number; thumbSize: number; share: number } {
    const { scroller, isX } = this;
    const box = scroller.getBoundingClientRect();
    const [start, size, offset] = isX
      ? [box.left, box.width, scroller.scrollLeft]
      : [box.top, box.height, scroller.scrollTop];
    const range = rangeOf(scroller);
    // Offsets are negative where the content starts at the far end.
    const startsAtEnd =
      (isX && getComputedStyle(scroller).direction === 'rtl') !== scroller.matches('.ns-list-reversed');
    const share = Math.min(Math.max(offset / range + Number(startsAtEnd), 0), 1);
    const thumbSize = Math.max((size * size) / (size + range), MIN_THUMB_DIP);
    return { start, size, thumbSize, share: signOf(scroller) > 0 ? share : 1 - share };
  }

  private follow(event: PointerEvent): void {
    if (this.grip === undefined) return;
    const { start, size, thumbSize, share } = this.measure();
    const wanted = (this.along(event) - this.grip - start) / (size - thumbSize);
    moveBy(this.scroller, (wanted - share) * rangeOf(this.scroller));
  }

  draw(): void {
    const { scroller, isX } = this;
    const { left, top, right, bottom } = scroller.getBoundingClientRect();
    const origin = document.body.getBoundingClientRect();
    const { size, thumbSize, share } = this.measure();
    const x = isX || getComputedStyle(scroller).direction === 'rtl' ? left : right - BREADTH_DIP;
    const [length, breadth, side] = isX ? ['width', 'height', 'left'] : ['height', 'width', 'top'];
    Object.assign(this.track.style, {
      left: `${x - origin.x}px`,
      top: `${(isX ? bottom - BREADTH_DIP : top) - origin.y}px`,
      [length]: `${size}px`,
      [breadth]: `${BREADTH_DIP}px`,
    });
    Object.assign(this.thumb.style, {
      [length]: `${thumbSize}px`,
      [side]: `${share * (size - thumbSize)}px`,
    });
  }
}

export function showScrollBars(): void {
  const bars = new Map<HTMLElement, Bar>();
  let pointer: PointerEvent | undefined;
  let isPending = false;
  // The page can change under a mouse that is still, so the bars are reviewed after whatever may change it.
  const review = (): void => {
    isPending = false;
    const { clientX = -1, clientY = -1, pointerId = -1 } = pointer ?? {};
    const under = document
      .elementsFromPoint(clientX, clientY)
      .find((each) => !each.closest('.ns-scroll-bar'));
    const held = [...bars]
      .filter(([, { track }]) => pointer && track.hasPointerCapture(pointerId))
      .map(([scroller]) => scroller);
    const shown = (held.length > 0 ? held : scrollersAround(under ?? null)).filter(
      (each) =>
        isInReach(each) &&
        each.style.scrollbarWidth !== 'none' &&
        getComputedStyle(each).scrollbarWidth === 'none',
    );
    for (const [scroller, { track }] of bars) {
      if (shown.includes(scroller)) continue;
      track.remove();
      bars.delete(scroller);
    }
    for (const scroller of shown) {
      if (!bars.has(scroller)) bars.set(scroller, new Bar(scroller));
      bars.get(scroller)!.draw();
    }
  };
  const reviewSoon = (): void => {
    if (!isPending) requestAnimationFrame(review);
    isPending = true;
  };
  addEventListener(
    'pointermove',
    (event) => (pointer = event.pointerType === 'mouse' ? event : undefined),
    true,
  );
  document.documentElement.addEventListener('pointerleave', () => ((pointer = undefined), reviewSoon()));
  for (const type of ['pointermove', 'pointerover', 'click', 'focusin', 'scroll', 'resize', 'popstate'])
    addEventListener(type, reviewSoon, { capture: true, passive: true });
}
