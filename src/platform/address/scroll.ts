/** Notes how far a view is scrolled, and scrolls one that was built afresh as far. */
import type { ViewBase } from '@nativescript/core';
import { elementOf } from '../ui/core/view/element.ts';
import { inputCount } from './input.ts';

export type Offset = [left: number, top: number];

/** The content may come from a server. */
const CONTENT_WAIT_MS = 5000;

export function noteScroll(view: ViewBase): Offset | undefined {
  const { scrollLeft = 0, scrollTop = 0 } = elementOf(view) ?? {};
  return scrollLeft || scrollTop ? [scrollLeft, scrollTop] : undefined;
}

/** Tries at each frame until the content is long enough, or the user has taken over. */
export function restoreScroll(view: ViewBase, [left, top]: Offset): void {
  const start = (): void => {
    const [inputs, end] = [inputCount(), performance.now() + CONTENT_WAIT_MS];
    const scroll = (): void => {
      const element = elementOf(view);
      if (!element || inputCount() > inputs) return;
      element.scrollTo({ left, top, behavior: 'instant' });
      const isThere = Math.hypot(element.scrollLeft - left, element.scrollTop - top) < 1;
      if (!isThere && performance.now() < end) requestAnimationFrame(scroll);
    };
    requestAnimationFrame(scroll);
  };
  if (view.isLoaded) start();
  else view.once('loaded', start);
}
