/** Keeps a note from one load of the page to the next, for this browser tab alone. */
import { startingHash } from '../../engine/back/back-stack.ts';
import { APP_PREFIX } from '../storage/own-items.ts';

let isForgetting = false;

/** Makes the next reload a fresh start. */
export function forgetNotes(): void {
  isForgetting = true;
}

/**
 * The note that was left at this address, unless a link led here. It is taken away, so that a page that fails as it
 * is restored does not fail again at the next reload.
 */
export function takeNote<Note>(name: string): Note | undefined {
  const [arrival] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
  try {
    const text = sessionStorage.getItem(APP_PREFIX + name);
    sessionStorage.removeItem(APP_PREFIX + name);
    const noted = JSON.parse(text ?? '') as Note & { hash: string };
    return arrival.type !== 'navigate' && noted.hash === startingHash() ? noted : undefined;
  } catch {
    return undefined;
  }
}

/** `make` is asked whenever the page may be about to go. */
export function leaveNotes(name: string, make: () => object | undefined): void {
  const write = (): void => {
    const note = !isForgetting && make();
    try {
      sessionStorage.removeItem(APP_PREFIX + name);
      if (note)
        sessionStorage.setItem(APP_PREFIX + name, JSON.stringify({ ...note, hash: location.hash.slice(1) }));
    } catch {
      // Where storage is full or blocked, a reload starts at the first page.
    }
  };
  addEventListener('pagehide', write);
  document.addEventListener('visibilitychange', () => document.hidden && write());
}
