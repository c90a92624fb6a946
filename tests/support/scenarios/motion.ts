// Observes motion without racing it.
import { expect } from 'nsweb/testing';

/** Returns a function that gives the animations of views begun since its last call. */
export async function recordAnimations(page) {
  await page.evaluate(() => {
    if (globalThis.played) return void played.splice(0);
    globalThis.played = [];
    const { play } = Animation.prototype;
    Animation.prototype.play = function () {
      const view = this.effect.target && __nsweb.viewOf(this.effect.target);
      const { duration, easing } = this.effect.getTiming();
      const [from, to] = this.effect.getKeyframes();
      if (view) played.push({ name: view.testID ?? view.id, duration, easing, from, to });
      play.call(this);
    };
  });
  return () => page.evaluate(() => played.splice(0));
}

/** How far to the right of `reference` the browser has drawn the view, in dips. */
export async function drawnOffset(view, reference) {
  const [own, theirs] = await Promise.all([view.boundingBox(), reference.boundingBox()]);
  return Math.round(own.x - theirs.x) + 0;
}

/** Drags by `x` dips, which the view must follow exactly, and lets go. */
export async function checkFollowsFinger(app, view, x) {
  const finger = await app.press(view);
  await app.settle();
  await view.evaluate((element) => {
    globalThis.passesBefore = __nsweb.layoutPassCount();
    globalThis.grips = [];
    // Read as the move's own event ends: what is in place by then is in that move's frame.
    const record = ({ clientX }) => grips.push(Math.round(clientX - element.getBoundingClientRect().x));
    addEventListener('pointermove', record);
    addEventListener('pointerup', () => removeEventListener('pointermove', record), { once: true });
  });
  await finger.moveBy({ x }, { duration: 48 });
  await finger.release();
  await app.settle();
  const { grips, passes } = await app.page.evaluate(() => ({
    grips,
    passes: __nsweb.layoutPassCount() - passesBefore,
  }));
  expect(grips, 'where the finger is on the view, at each move').toEqual(Array(3).fill(grips[0]));
  expect(passes, 'layout passes during the drag and its animation').toBe(0);
}

/** Stops the page's timers while `steps` runs. It gets a function that moves them on by milliseconds. */
export async function withStoppedClock(page, steps) {
  await page.clock.install();
  await page.clock.pauseAt((await page.evaluate(() => Date.now())) + 60_000);
  await steps(async (ms) => {
    await page.clock.runFor(ms);
    // Frames have stopped too, and text is drawn by the layout pass.
    await page.evaluate(() => __nsweb.flushLayout());
  });
  await page.clock.resume();
}
