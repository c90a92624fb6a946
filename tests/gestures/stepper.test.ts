import { recordAnimations, withStoppedClock } from '../support/scenarios/motion.ts';
import { kitStepper } from '../support/scenarios/stepper.ts';
import { expect, test } from './support.ts';

let parts;
let set;

test.beforeEach(async ({ app, page, show }) => {
  await show(`<GridLayout id="root" xmlns:kit="nsweb/kit">
    <kit:SnappingStepper id="stepper" testID="stepper" value="{{ amount }}" />
  </GridLayout>`);
  await page.evaluate(() => {
    globalThis.stepper = byId('stepper');
    globalThis.model = stepper.bindingContext = ns.fromObject({ amount: 50 });
    stepper.on('valueChange', ({ value }) => log.push(value));
  });
  parts = kitStepper(app);
  set = (values) => page.evaluate((each) => void Object.assign(stepper, each), values);
});

test('size, colours, value, limits and step can be changed later, in any order', async ({
  app,
  page,
  heard,
}) => {
  await set({ value: 500.1, min: '400', max: 600, step: 0.2 });
  await set({
    width: 240,
    height: 80,
    color: 'navy',
    backgroundColor: 'pink',
    countColor: 'black',
    countBackgroundColor: '#00ff00',
  });
  await app.settle();
  await app.tap(parts.plus);
  expect([await heard(), await page.evaluate(() => model.amount)]).toEqual([[500.1, 500.3], 500.3]);
  expect(await parts.count.boundingBox()).toMatchObject({ width: 80, height: 80 });
  await expect(parts.stepper).toHaveCSS('background-color', 'rgb(255, 192, 203)');
  await expect(parts.plus).toHaveCSS('color', 'rgb(0, 0, 128)');
  await expect(parts.count).toHaveCSS('background-color', 'rgb(0, 255, 0)');
  await expect(app.view('500.3')).toHaveCSS('color', 'rgb(0, 0, 0)');

  await page.evaluate(() => void (byId('root').style.direction = 'rtl'));
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await app.settle();
  const played = await recordAnimations(page);
  expect((await parts.plus.boundingBox()).x).toBeLessThan((await parts.minus.boundingBox()).x);
  await app.drag(parts.count, { x: -40 });
  expect((await heard())[0]).toBeGreaterThan(500.3);
  expect([await played(), await app.property(parts.count, 'translateX')]).toEqual([[], 0]);
});

test('a value out of range is clamped, in the model too, and bad input gets a clear error', async ({
  app,
  page,
}) => {
  const amount = () => page.evaluate(() => [model.amount, stepper.value]);
  for (const tooMuch of [150, 200]) {
    await page.evaluate((value) => model.set('amount', value), tooMuch);
    expect(await amount()).toEqual([100, 100]);
  }
  await set({ max: 20 });
  await expect(set({ value: 'many' })).rejects.toThrow(
    'SnappingStepper.value cannot be "many". Use a finite number.',
  );
  await expect(set({ step: 0 })).rejects.toThrow(
    'SnappingStepper.step cannot be 0. Use a finite number above 0.',
  );
  await set({ min: 30 });
  await expect.poll(() => app.errors.length).toBe(1);
  expect(app.errors.pop().message).toBe(
    'SnappingStepper.min (30) is above its max (20). Swap them, or change one.',
  );
  expect([await amount(), await app.property(parts.stepper, 'min')]).toEqual([[20, 20], 0]);
});

test('a hold ends once, however it ends, and no timer outlives it', async ({ app, page, heard }) => {
  const endings = {
    'the browser cancels': (finger) => finger.cancel(),
    'the window is left': () => page.evaluate(() => dispatchEvent(new Event('blur'))),
    'it is disabled': () => set({ isEnabled: false }),
    'it is removed': () => page.evaluate(() => byId('root').removeChild(stepper)),
  };
  await parts.plus.evaluate((element) => {
    globalThis.plus = __nsweb.viewOf(element);
    plus.on('touch', ({ action }) => log.push(action === 'down' ? 'down' : 'end'));
  });
  await withStoppedClock(page, async (advance) => {
    let value = 50;
    for (const [name, end] of Object.entries(endings)) {
      await set({ isEnabled: true });
      const finger = await app.press(parts.plus);
      await advance(1000);
      await end(finger);
      await advance(3000);
      if (name !== 'the browser cancels') await finger.release();
      value += 2;
      expect((await heard()).toSorted(), name).toEqual([value, 'down', 'end']);
      const shown = await page.evaluate(() => stepper.getChildAt(1).accessibilityValue);
      expect(shown, name).toBe(String(value));
    }
  });
});

test('the release of a hold is no further step, by finger or by mouse', async ({ app, page, heard }) => {
  const hasStepped = () => expect(parts.count).not.toHaveText('50');
  await set({ step: 10, max: 60 });
  await parts.plus.evaluate((element) => __nsweb.viewOf(element).on('tap', () => log.push('tap')));
  // Once the hold has met the limit, raising it gives a stray step room to show.
  const finger = await app.press(parts.plus);
  await finger.hold(600);
  await set({ max: 100 });
  await finger.release();
  await app.settle();
  expect(await heard()).toEqual([60, 'tap']);

  await set({ value: 50, max: 60 });
  await parts.plus.hover();
  await page.mouse.down();
  await hasStepped();
  await set({ max: 100 });
  await page.mouse.up();
  expect(await heard()).toEqual([50, 60, 'tap']);
});
