/** An element with no box, as inside a collapsed view, cannot be scrolled, and says that it is at its start. */

const watchers = new WeakMap<Element, () => void>();
let observer: ResizeObserver | undefined;

export function hasBox(element: Element): boolean {
  return element.getClientRects().length > 0;
}

/** Calls `listener` once, before the element is next drawn. A later listener takes the place of an earlier one. */
export function whenShownAgain(element: Element, listener: () => void): void {
  observer ??= new ResizeObserver((entries) => {
    for (const { target } of entries.filter((entry) => hasBox(entry.target))) {
      observer!.unobserve(target);
      watchers.get(target)!();
    }
  });
  watchers.set(element, listener);
  observer.observe(element);
}
