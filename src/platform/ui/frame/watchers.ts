/** What the address bar needs of Frames, which know nothing of it. */
import type { Frame } from '@nativescript/core';

/** Each is called when a Frame has loaded, or has finished a navigation. */
export const frameWatchers = new Set<(frame: Frame) => void>();
/** Each is called when another page may have come to the front. */
export const frontWatchers = new Set<() => void>();

export let areMovesSkipped = false;

/** The navigations that `work` asks for play no transition, but keep theirs for the way back. */
export function withoutMoves(work: () => void): void {
  areMovesSkipped = true;
  try {
    work();
  } finally {
    areMovesSkipped = false;
  }
}
