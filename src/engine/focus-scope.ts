/** Keeps the focus inside whatever covers the screen, and gives it back afterwards. */

const FOCUSABLE = 'a[href], button, input, select, textarea, iframe, [tabindex]';

/** Scopes may end in any order, so an element is inert until the last one over it has. */
const coverCounts = new WeakMap<HTMLElement, number>();

function cover(elements: HTMLElement[], change: 1 | -1): void {
  for (const element of elements) {
    const count = (coverCounts.get(element) ?? 0) + change;
    coverCounts.set(element, count);
    element.inert = count > 0;
  }
}

/** Whether the focus is in a field, and so a phone's keyboard may be up. */
export function isTyping(): boolean {
  return !!document.activeElement?.matches(':read-write');
}

export function tabStops(scope: HTMLElement): HTMLElement[] {
  return [...scope.querySelectorAll<HTMLElement>(FOCUSABLE)].filter(
    (element) =>
      element.tabIndex >= 0 &&
      !element.matches(':disabled, [inert], [inert] *') &&
      element.checkVisibility({ visibilityProperty: true }),
  );
}

let wasKeyLast = false;

let struck: EventTarget | null;

/** Enter and Space work only what they were struck on, and not a dialog's button that has taken the focus since. */
function keepToStruck(event: KeyboardEvent): void {
  if (event.key !== 'Enter' && event.key !== ' ') return;
  if (event.type === 'keydown' && !event.repeat) struck = event.target;
  if (event.target === struck) return;
  event.preventDefault();
  event.stopImmediatePropagation();
}

export function watchForKeys(): void {
  // A browser rings whatever takes the focus from a field, even if a finger caused that.
  for (const type of ['keydown', 'pointerdown'])
    addEventListener(type, () => (wasKeyLast = type === 'keydown'), true);
  addEventListener('keydown', keepToStruck, true);
  addEventListener('keypress', keepToStruck, true);
}

/** Moves the focus without scrolling, which would fight a transition. */
export function moveFocus(element: Element | null | undefined): void {
  if (element instanceof HTMLElement) element.focus({ preventScroll: true, focusVisible: wasKeyLast });
}

/** Makes `covered` inert, and has Tab go round `scope`. Returns the way to end that. */
export function confineFocus(scope: HTMLElement, covered: HTMLElement[]): () => void {
  const opener = document.activeElement;
  const wrapTab = (event: KeyboardEvent): void => {
    if (event.key !== 'Tab' || scope.closest('[inert]')) return;
    const stops = tabStops(scope);
    if (event.shiftKey) stops.reverse();
    const active = document.activeElement!;
    const ahead = event.shiftKey ? Node.DOCUMENT_POSITION_PRECEDING : Node.DOCUMENT_POSITION_FOLLOWING;
    if (scope.contains(active) && stops.some((stop) => active.compareDocumentPosition(stop) & ahead)) return;
    event.preventDefault();
    stops[0]?.focus();
  };

  cover(covered, 1);
  if (!scope.hasAttribute('tabindex')) scope.tabIndex = -1;
  if (!scope.contains(opener)) moveFocus(scope);
  addEventListener('keydown', wrapTab);

  return () => {
    const active = document.activeElement;
    removeEventListener('keydown', wrapTab);
    cover(covered, -1);
    if (active === document.body || scope.contains(active)) moveFocus(opener);
  };
}
