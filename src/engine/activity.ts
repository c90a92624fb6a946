/** Tells whether the screen is at rest, or something under way will still change it. */
import { isLayoutPending } from './scheduler.ts';

/** The `id` of a Web Animation that is one turn of a loop, and so is not waited for. */
export const ENDLESS = 'endless';

let unfinished = 0;

/** Counts the screen as busy until `work` settles. Layout, fonts and Web Animations are counted without this. */
export function track<T>(work: Promise<T>): Promise<T> {
  unfinished++;
  const finish = (): void => void unfinished--;
  work.then(finish, finish);
  return work;
}

function willEnd(animation: Animation): boolean {
  return (
    animation.id !== ENDLESS &&
    animation.playState === 'running' &&
    animation.effect?.getComputedTiming().endTime !== Infinity
  );
}

export function isAtRest(): boolean {
  return (
    unfinished === 0 &&
    !isLayoutPending() &&
    document.fonts.status === 'loaded' &&
    !document.getAnimations().some(willEnd)
  );
}
