/** Tells what the user has done from what the app does by itself. */

let path: EventTarget[] = [];
let count = 0;

export function watchInput(): void {
  for (const type of ['pointerdown', 'keydown', 'wheel'])
    addEventListener(type, note, { capture: true, passive: true });
}

function note(event: Event): void {
  path = event.composedPath();
  count++;
}

/** How many times the user has touched, typed or turned the wheel. */
export function inputCount(): number {
  return count;
}

export function wasLastInputIn(element: Element | undefined): boolean {
  return !!element && path.includes(element);
}
