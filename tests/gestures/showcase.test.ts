import { fileURLToPath } from 'node:url';
import { expect, test } from 'nsweb/testing';
import { expectAccessible } from '../support/axe.ts';
import { drawnOffset, recordAnimations } from '../support/scenarios/motion.ts';
import * as steppers from '../support/scenarios/stepper.ts';
import * as rows from '../support/scenarios/swipe-rows.ts';

test.use({ appDir: fileURLToPath(new URL('../../examples/showcase', import.meta.url)), mode: 'build' });

function entry(app, title) {
  return app.page
    .getByRole('button', { name: title })
    .and(app.view({ type: 'GridLayout' }))
    .first();
}

async function open(app, title) {
  await app.tap(entry(app, title));
}

/** The second row is under the finger as the first is removed. */
async function checkQuickSwipes(app, first, second) {
  const [one, two] = await Promise.all([first, second].map((text) => app.view(text).boundingBox()));
  const from = await app.press({ x: 340, y: one.y + 5 });
  await from.moveBy({ x: -300 });
  await from.release();
  const finger = await app.press({ x: 340, y: two.y + 5 });
  await finger.moveBy({ x: -40 });
  await expect(app.view(first)).toHaveCount(0);
  await finger.moveBy({ x: -260 });
  expect((await app.view(second).boundingBox()).x).toBeLessThan(two.x - 150);
  await finger.release();
  await expect(app.view(second)).toHaveCount(0);
}

test('rows made by hand follow the finger, settle, edit and delete', async ({ app }) => {
  await open(app, 'Rows by hand');
  await rows.checkHandMadeRows(app);
  await rows.checkEditAndDelete(app);
  await app.tap('Undo');
  await expect(app.view({ testID: 'row' }).nth(2)).toContainText('Cleo Placeholder');
  const offsets = () =>
    Promise.all([0, 1].map((index) => app.property(app.view({ testID: 'front' }).nth(index), 'translateX')));
  for (const index of [0, 1]) await app.drag(app.view({ testID: 'row' }).nth(index), { x: -70 });
  expect(await offsets()).toEqual([0, -80]);
  await app.tap(app.view({ testID: 'row' }).nth(1));
  expect(await offsets()).toEqual([0, 0]);
  expect(app.warnings).toEqual([]);
});

test('SwipeRows open one at a time, by distance or by a flick, and a full swipe deletes', async ({ app }) => {
  await open(app, 'People');
  await rows.checkSwipeRows(app);
  await app.tap('Undo');
  await rows.checkEditAndDelete(app);
  await checkQuickSwipes(app, 'Eve Mockup', 'Finn Fixture');
  expect(app.warnings).toEqual([]);
});

test('the stepper steps on a tap, and repeats faster and faster while held', async ({ app }) => {
  await open(app, 'Snapping stepper');
  await steppers.checkTapsAndHolds(app, steppers.kitStepper(app));
});

test('the stepper counts steadily while dragged, snaps back, and follows its model', async ({ app }) => {
  await open(app, 'Snapping stepper');
  await steppers.checkDrags(app, steppers.kitStepper(app));
  await app.tap('Set to 95');
  await expect(steppers.kitStepper(app).count).toHaveText('95');
  expect(app.warnings).toEqual([]);
});

test.describe('the to-do list', () => {
  const SAMPLES = ['Open the showcase', 'Tick this one off', 'Swipe this one away'];

  async function add(app, title) {
    await app.page.getByRole('textbox').fill(title);
    await app.page.keyboard.press('Enter');
    await app.settle();
  }

  test('adds, completes, filters, removes and clears, and survives a reload', async ({
    app,
    page,
    appUrl,
  }) => {
    const tasks = page.getByRole('checkbox');
    await open(app, 'To-do list');
    await add(app, '  ');
    await add(app, '<i>Lemons</i> {{ 1 }}');
    await expect(tasks).toHaveText(['<i>Lemons</i> {{ 1 }}', ...SAMPLES]);
    await app.tap(SAMPLES[1]);
    await app.tap('Done');
    await expect(tasks).toHaveText(SAMPLES.slice(0, 2));
    await app.tap('Active');
    await expect(tasks).toHaveText([/Lemons/, SAMPLES[2]]);
    await app.tap(page.getByRole('button', { name: `Remove ${SAMPLES[2]}` }));

    await app.open(appUrl);
    await open(app, 'To-do list');
    await expect(tasks).toHaveText([/Lemons/, ...SAMPLES.slice(0, 2)]);
    await expect(page.getByRole('checkbox', { checked: true })).toHaveCount(2);
    await app.tap('Clear completed');
    await expect(tasks).toHaveText([/Lemons/]);
    await expect(app.view('Clear completed')).toBeDisabled();
    expect(app.warnings).toEqual([]);
  });

  test('keeps what another tab has added, and takes two quick swipes that its rows follow', async ({
    app,
    page,
    context,
    appUrl,
  }) => {
    await open(app, 'To-do list');
    const other = await context.newPage();
    await other.goto(appUrl);
    await other.getByRole('button', { name: 'To-do list' }).first().press('Enter');
    await other.getByRole('textbox').fill('Lemons');
    await other.keyboard.press('Enter');
    await expect(other.getByRole('checkbox')).toHaveCount(4);
    await other.close();
    await app.tap(SAMPLES[1]);
    await expect(page.getByRole('checkbox')).toHaveText(['Lemons', ...SAMPLES]);
    await checkQuickSwipes(app, 'Lemons', SAMPLES[0]);
    await expect(page.getByRole('checkbox')).toHaveText(SAMPLES.slice(1));
  });

  test('moves its title, its rows and its remove button', async ({ app, page }) => {
    const played = await recordAnimations(page);
    const moves = async (name) =>
      (await played()).filter((each) => each.name === name && each.from.translate !== each.to.translate);
    await open(app, 'To-do list');
    expect((await played()).filter(({ name }) => name === 'title')).toMatchObject([
      { from: { opacity: '0' }, to: { opacity: '1' } },
      { from: { translate: '0px 24px' }, to: { translate: '0px' } },
      { from: { scale: '0.6' }, to: { scale: '1' } },
    ]);
    await expect(app.view('Today')).toHaveCSS('opacity', '1');

    const remove = app.view('×').first();
    const finger = await app.press(remove);
    expect((await remove.boundingBox()).width).toBe(66);
    await finger.cancel();
    expect((await remove.boundingBox()).width).toBe(44);

    const slide = { duration: 500, from: { translate: '0px' }, to: { translate: '400px' } };
    const [row, slider] = ['row', 'slider'].map((testID) => app.view({ testID }).first());
    await add(app, 'Lemons');
    expect(await moves('slider')).toMatchObject([slide]);
    expect([await app.property(slider, 'left'), await app.property(slider, 'translateX')]).toEqual([
      -400, 400,
    ]);
    expect(await drawnOffset(slider, row)).toBe(0);

    await app.swipe(row, 'left');
    expect(await moves('row')).toMatchObject([{ to: { translate: '-390px' } }]);
    await expect(page.getByRole('checkbox')).toHaveText(SAMPLES);

    await app.tap('Clear completed');
    await expect(page.getByRole('checkbox')).toHaveText(SAMPLES.slice(1));
    expect(await moves('slider')).toMatchObject([slide]);
  });
});

test('every screen can be opened and worked from the keyboard', async ({ app, page }) => {
  const tick = async () => {
    const task = page.getByRole('checkbox', { name: 'Tick this one off' });
    await task.press('Space');
    await expect(task).toBeChecked();
    await page.keyboard.press('Tab');
    await page.keyboard.press('Enter');
    await expect(task).toHaveCount(0);
  };
  const checks = {
    People: () => rows.checkRowsByKeyboard(app),
    'Rows by hand': () => rows.checkRowsByKeyboard(app),
    'Snapping stepper': () => steppers.checkStepperByKeyboard(app, steppers.kitStepper(app)),
    'To-do list': tick,
  };
  for (const [title, check] of Object.entries(checks)) {
    await entry(app, title).press('Enter');
    await app.settle();
    await check();
    await app.pressBack();
  }
});

for (const colorScheme of ['light', 'dark']) {
  test(`axe finds nothing wrong with the screens in the ${colorScheme} scheme`, async ({ app, page }) => {
    await page.emulateMedia({ colorScheme });
    for (const title of ['People', 'Rows by hand', 'Snapping stepper', 'To-do list']) {
      await open(app, title);
      await expectAccessible(page);
      await app.pressBack();
    }
  });
}
