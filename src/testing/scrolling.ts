/** Scrolls a list from a test. Playwright runs these in the page, on the list's element. */

export function scrollToIndex(element: Element, index: number): void {
  const list = __nsweb.viewOf(element) as
    { scrollToIndex?(index: number, isAnimated: boolean): void } | undefined;
  if (!list?.scrollToIndex)
    throw new Error(
      'This view has no items to scroll to. Give a list, or name a view in place of the index.',
    );
  list.scrollToIndex(index, false);
}

/** False at the end. */
export function scrollOnePage(element: Element): boolean {
  return [element, ...element.querySelectorAll('*')]
    .filter((each) => /auto|scroll/.test(getComputedStyle(each).overflow))
    .slice(0, 1)
    .some((port) => {
      const before = port.scrollTop + port.scrollLeft;
      port.scrollBy({ top: port.clientHeight, left: port.clientWidth, behavior: 'instant' });
      return port.scrollTop + port.scrollLeft !== before;
    });
}
