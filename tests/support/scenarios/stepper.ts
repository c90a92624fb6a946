// Checks of a snapping stepper, from the kit or made by hand, in whichever flavour. Each starts from a count of 50.
import { expect } from 'nsweb/testing';
import { drawnOffset, recordAnimations, withStoppedClock } from './motion.ts';

/**
 * The parts of the kit's stepper with the testID `stepper`. The view `value` shows the model's value, and `changes`
 * ends with the number of changes reported. For a stepper made by hand, pass the checks such an object of your own.
 */
export function kitStepper(app) {
  const stepper = app.view({ testID: 'stepper' });
  return {
    stepper,
    minus: stepper.getByRole('button', { name: 'Decrease' }),
    plus: stepper.getByRole('button', { name: 'Increase' }),
    count: stepper.getByRole('spinbutton'),
    value: app.view({ testID: 'value' }),
    changes: app.view({ testID: 'changes' }),
  };
}

async function expectReported({ count, value, changes }, number, times) {
  await expect(count).toHaveText(String(number));
  await expect(value).toHaveText(String(number));
  await expect(changes).toHaveText(new RegExp(`\\b${times}$`));
}

export async function checkTapsAndHolds(app, parts) {
  const { stepper, minus, plus, count, value } = parts;
  expect(await stepper.boundingBox()).toMatchObject({ width: 150, height: 50 });
  expect([
    await drawnOffset(minus, stepper),
    await drawnOffset(count, stepper),
    await drawnOffset(plus, stepper),
  ]).toEqual([0, 50, 100]);
  await expectReported(parts, 50, 0);
  await app.tap(plus);
  await expectReported(parts, 51, 1);
  await app.tap(minus);
  await expectReported(parts, 50, 2);

  await withStoppedClock(app.page, async (advance) => {
    const finger = await app.press(plus);
    const counts = [];
    // Just before and just after each of the waits: 500, 400, 320 and 256.
    for (const ms of [498, 4, 396, 4, 316, 4, 252, 4]) {
      await advance(ms);
      counts.push(Number(await count.textContent()));
    }
    expect(counts).toEqual([50, 51, 51, 52, 52, 53, 53, 54]);
    await expect(value).toHaveText('50');
    await finger.release();
    await advance(2000);
    await expectReported(parts, 54, 3);

    for (const [key, limit, times] of [
      [plus, 100, 4],
      [minus, 0, 5],
    ]) {
      const held = await app.press(key);
      await advance(6000);
      await held.release();
      await advance(500);
      await expectReported(parts, limit, times);
    }
  });
}

export async function checkDrags(app, parts) {
  const { stepper, count, value } = parts;
  const slid = async () => (await drawnOffset(count, stepper)) - 50;
  const played = await recordAnimations(app.page);
  let reached;
  await withStoppedClock(app.page, async (advance) => {
    const countAfter = async (ms) => (await advance(ms), Number(await count.textContent()));
    const finger = await app.drag(count, { x: 30 }, { release: false });
    expect(await slid()).toBe(30);
    const rising = [await countAfter(10), await countAfter(600), await countAfter(600)];
    expect(rising[1]).toBeGreaterThan(rising[0]);
    expect(rising[2] - rising[1]).toBe(rising[1] - rising[0]);

    await finger.moveBy({ x: -130 });
    expect(await slid()).toBe(-50);
    reached = await countAfter(300);
    expect(reached).toBeLessThan(rising[2]);
    await expect(value).toHaveText('50');
    await finger.release();
    await advance(1000);
  });
  await app.settle();
  await expectReported(parts, reached, 1);
  expect(await played()).toMatchObject([
    { duration: 200, easing: 'cubic-bezier(0, 0.405, 0, 1.285)', from: { translate: '-50px' } },
  ]);
  expect(await slid()).toBe(0);
}

/** For the kit's stepper only. */
export async function checkStepperByKeyboard(app, parts) {
  const { minus, plus, count } = parts;
  const { keyboard } = app.page;
  await minus.focus();
  for (const key of ['Enter', 'Space', 'Tab']) await keyboard.press(key);
  await expect(count).toBeFocused();
  await expectReported(parts, 48, 2);
  for (const key of ['ArrowUp', 'ArrowRight', 'ArrowUp', 'ArrowLeft', 'ArrowDown', 'Tab'])
    await keyboard.press(key);
  await expect(plus).toBeFocused();
  await expectReported(parts, 49, 7);
  await expect(count).toHaveAttribute('aria-valuenow', '49');
}
