/** Prints all that the page in front can scroll to, by making the app's window that tall for the while. */
import { flushLayout } from '../../engine/scheduler.ts';
import { Screen, viewport } from '../platform/screen/index.ts';
import { measureAllAgain } from '../ui/core/view/surface.ts';
import { mainScroller, rangeOf } from './scrollers.ts';

/** About fifty sheets. A list may have no end. */
const MAX_HEIGHT_DIP = 50_000;
/** A list knows its length only as its rows are made. */
const MAX_ROUNDS = 6;

function resize(size?: { width: number; height: number }): void {
  Object.assign(document.body.style, {
    width: size ? `${size.width}px` : '',
    height: size ? `${size.height}px` : '',
  });
  Screen.mainScreen._updateMetrics();
  measureAllAgain();
  flushLayout();
}

let isListening = false;

export function printWholePages(): void {
  if (isListening) return;
  isListening = true;
  let restore: (() => void) | undefined;
  addEventListener('beforeprint', () => {
    if (restore) return;
    const scroller = mainScroller('y');
    const offset = scroller?.scrollTop ?? 0;
    const size = { ...viewport() };
    restore = () => scroller?.scrollTo({ top: offset, behavior: 'instant' });
    resize(size);
    for (let round = 0; scroller && round < MAX_ROUNDS && rangeOf(scroller) >= 1; round++) {
      const { clientHeight } = scroller;
      resize({ ...size, height: Math.min(size.height + rangeOf(scroller), MAX_HEIGHT_DIP) });
      // A scroller with a height of its own shows no more in a taller window.
      if (scroller.clientHeight === clientHeight) return resize(size);
      size.height = viewport().height;
    }
  });
  addEventListener('afterprint', () => {
    resize();
    restore?.();
    restore = undefined;
  });
}
