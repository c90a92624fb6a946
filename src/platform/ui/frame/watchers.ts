/** What the address bar needs of Frames, which know nothing of it. */
import type { Frame } from '@nativescript/core';

/** Each is called when a Frame has loaded, or has finished a navigation. */
export const frameWatchers = new Set<(frame: Frame) => void>();
/** Each is called when another page may have come to the front. */
export const frontWatchers = new Set<() => void>();

export let areMovesSkipped = false;

let skippers = 0;

function skipMoves(change: 1 | -1): void {
  areMovesSkipped = (skippers += change) > 0;
}

/** The navigations that `work` asks for play no transition, but keep theirs for the way back. */
export function withoutMoves(work: () => void): void {
  skipMoves(1);
  try {
    work();
  } finally {
    skipMoves(-1);
  }
}

/** The same, for a router, which navigates some time after it is asked to. */
export function withoutMovesUntil<T>(work: Promise<T>): Promise<T> {
  skipMoves(1);
  return work.finally(() => skipMoves(-1));
}
