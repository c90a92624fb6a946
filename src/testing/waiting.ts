/** Waits on an app by the browser's own frames, since a test may have stopped the page's clock. */
import type { Page } from '@playwright/test';

/** Playwright runs this at each frame, with the same `state`. */
function hasSettled(state: { calmFrames: number; stillFrames: number; now: number }): boolean {
  const hook = globalThis.__nsweb;
  state.stillFrames = performance.now() === state.now ? state.stillFrames + 1 : 0;
  state.now = performance.now();
  // A stopped clock gives the app no frames to lay out in.
  if (state.stillFrames > 0) hook?.flushLayout();
  state.calmFrames = hook?.isAtRest() ? state.calmFrames + 1 : 0;
  if (state.calmFrames > 2) return true;
  // What is left after so long waits for a timer, which only the test can let run.
  const isMoving = document
    .getAnimations()
    .some((each) => each.playState === 'running' && each.effect?.getComputedTiming().endTime !== Infinity);
  return !!hook && state.stillFrames > 30 && !isMoving;
}

export async function settle(page: Page): Promise<void> {
  await page.waitForFunction(hasSettled, { calmFrames: 0, stillFrames: 0, now: -1 });
}

/** Lets so much time go by on the page's clock, so that its timers for this long or less have fired. */
export async function passTime(page: Page, ms: number): Promise<void> {
  const outcome = await page.waitForFunction(
    (state: { ms: number; start?: number; frames: number; isOver?: boolean }) => {
      if (state.frames++ === 0) setTimeout(() => (state.isOver = true), state.ms);
      state.start ??= performance.now();
      return state.isOver ? 'over' : state.frames > 3 && performance.now() === state.start && 'stopped';
    },
    { ms, frames: 0 },
    { timeout: 0 },
  );
  if ((await outcome.jsonValue()) === 'stopped') await page.clock.runFor(ms);
}
