/** Tells the size that the browser gave to wrapped text, after the frame's layout and so without forcing one. */
import type { Size } from './paragraph.ts';

const listeners = new WeakMap<Element, (size: Size) => void>();
let observer: ResizeObserver | undefined;

export function watchDrawnSize(element: Element, listener: (size: Size) => void): void {
  if (listeners.has(element)) return;
  observer ??= new ResizeObserver((changes) => {
    // Hidden text has no size.
    for (const { target, contentRect } of changes)
      if (contentRect.width > 0) listeners.get(target)?.(contentRect);
  });
  listeners.set(element, listener);
  observer.observe(element);
}

export function unwatchDrawnSize(element: Element | undefined): void {
  if (element && listeners.delete(element)) observer?.unobserve(element);
}
