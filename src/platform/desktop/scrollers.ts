/** Finds the app's scrollers, and tells which way each one moves on the screen. */
export type Axis = 'x' | 'y';

export function axisOf(scroller: HTMLElement): Axis {
  return scroller.dataset.orientation === 'horizontal' ? 'x' : 'y';
}

/** How far it can scroll. */
export function rangeOf(scroller: HTMLElement): number {
  if (scroller.matches('.ns-scroll-locked')) return 0;
  const { scrollWidth, clientWidth, scrollHeight, clientHeight } = scroller;
  return axisOf(scroller) === 'x' ? scrollWidth - clientWidth : scrollHeight - clientHeight;
}

/** Those that have something to scroll, the innermost first. */
export function scrollersAround(target: EventTarget | null): HTMLElement[] {
  const scroller = target instanceof Element && target.closest<HTMLElement>('.ns-scroller');
  if (!scroller) return [];
  return [...(rangeOf(scroller) >= 1 ? [scroller] : []), ...scrollersAround(scroller.parentElement)];
}

export function isInReach(element: Element): boolean {
  return !element.closest('[inert]') && element.checkVisibility({ visibilityProperty: true });
}

/** The largest in reach that can scroll along the axis. */
export function mainScroller(axis: Axis): HTMLElement | undefined {
  const area = ({ clientWidth, clientHeight }: HTMLElement): number => clientWidth * clientHeight;
  return [...document.querySelectorAll<HTMLElement>('.ns-scroller')]
    .filter((each) => axisOf(each) === axis && rangeOf(each) >= 1 && isInReach(each))
    .sort((a, b) => area(b) - area(a))[0];
}

/** -1 if the app has turned the scroller over, as a chat does to have its newest row at the foot. */
export function signOf(scroller: HTMLElement): number {
  const turned = new DOMMatrix();
  for (let each: Element | null = scroller; each; each = each.parentElement) {
    const { rotate, scale, transform } = getComputedStyle(each);
    const [x = 1, y = x] = scale === 'none' ? [] : scale.split(' ').map(Number);
    turned.preMultiplySelf(
      new DOMMatrix()
        .rotate(parseFloat(rotate) || 0)
        .scale(x, y)
        .multiply(new DOMMatrix(transform)),
    );
  }
  return (axisOf(scroller) === 'x' ? turned.a : turned.d) < 0 ? -1 : 1;
}

/** Brings into view what lies so far down, or to the right, on the screen. */
export function moveBy(scroller: HTMLElement, distance: number): void {
  scroller.scrollBy({
    [axisOf(scroller) === 'x' ? 'left' : 'top']: distance * signOf(scroller),
    behavior: 'instant',
  });
}
