/** Remembers what each Back undid, so that the browser's Forward can do it again. */
interface Redo {
  /** What went back, such as a Frame. */
  readonly element: HTMLElement | undefined;
  /** What it would do, for its owner to read. */
  what?: unknown;
  /** Returns false if it cannot be done again. */
  redo(): boolean;
}

/** No more than a browser has entries. */
const MAX_REMEMBERED = 50;

let undone: Redo[] = [];

export function offerForward(step: Redo): void {
  undone = [...undone, step].slice(-MAX_REMEMBERED);
}

/** For what has gone somewhere new, or is gone. */
export function withdrawForward(element: HTMLElement | undefined): void {
  if (element) undone = undone.filter((step) => step.element !== element);
}

/** The last is the first that Forward would take. */
export function stepsAhead(element: HTMLElement | undefined): unknown[] {
  return undone.filter((step) => step.element === element).map(({ what }) => what);
}

/** Does again the latest step of those that are in reach. */
export function goForward(isInReach: (step: Redo) => boolean): boolean {
  const step = undone.findLast(isInReach);
  undone = undone.filter((other) => other !== step);
  if (step?.redo()) return true;
  // The steps after it led on from where it would have.
  if (step) withdrawForward(step.element);
  return false;
}
