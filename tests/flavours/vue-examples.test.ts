// One set of checks drives both Vue examples, whose screens have the same names and controls.
import { expect, test } from 'nsweb/testing';
import { example } from '../support/installs.ts';
import { checkDrags, checkTapsAndHolds, kitStepper } from '../support/scenarios/stepper.ts';
import { checkEditAndDelete, checkSwipeRows } from '../support/scenarios/swipe-rows.ts';
import { forbidEval, isShown, open } from './vue-support.ts';

const EXAMPLES = {
  vue3: {
    look: 'android',
    rows: ['Ridge trail 1', 'Lake trail 2', 'Forest trail 3', 'Canyon trail 4'],
    far: 'Lake trail 12',
  },
  vue2: {
    look: 'ios',
    rows: ['Soup no. 1', 'Salad no. 1', 'Bread no. 1', 'Curry no. 1'],
    far: 'Salad no. 3',
  },
};

for (const [name, { look, rows, far }] of Object.entries(EXAMPLES)) {
  test.describe(name, () => {
    test.describe.configure({ mode: 'default' });
    test.use({ ...example(name), ...forbidEval, look, mode: 'build' });
    test.afterEach(({ app }) => expect(app.warnings).toEqual([]));

    const heading = (app, text) => app.page.getByRole('heading', { name: text, exact: true });

    test('the drawer, $navigateTo, $navigateBack and $showModal', async ({ app, page }) => {
      const home = await page.title();
      await app.tap(page.getByRole('button', { name: 'Menu' }));
      await app.tap(app.view('Routing', page.getByRole('dialog')));
      await expect(page.getByRole('dialog')).toBeHidden();

      await page.evaluate(() => {
        const { play } = Animation.prototype;
        globalThis.durations = new Set();
        Animation.prototype.play = function () {
          durations.add(this.effect.getTiming().duration);
          play.call(this);
        };
      });
      for (const [row, duration] of [
        [rows[0], 210],
        [rows[1], look === 'ios' ? 320 : 310],
      ]) {
        await app.tap(row);
        await expect(heading(app, row)).toBeVisible();
        expect(await page.evaluate(() => [...durations])).toContain(duration);
        await app.tap('Go back');
        await expect(heading(app, 'Routing')).toBeVisible();
      }

      await page.setViewportSize({ width: 900, height: 700 });
      for (const [button, word, stars] of [
        ['Rate', 'Good', 2],
        ['Rate in full screen', 'Great', 3],
      ]) {
        await app.tap(button);
        await expect(app.view(`How was ${rows[0]}?`)).toBeVisible();
        const { width } = await app.view({ testID: 'rating' }).boundingBox();
        expect(width === 900).toBe(stars === 3);
        await app.tap(word);
        await expect(app.view(`Rated ${stars} of 3`)).toBeVisible();
      }
      await app.pressBack();
      await expect(page).toHaveTitle(home);
    });

    for (const screen of ['Bottom navigation', 'Top tabs']) {
      test(`${screen}: each tab keeps its data, scroll position and history`, async ({ app, page }) => {
        const select = (tab) => app.tap(page.getByRole('tab', { name: tab }));
        await open(app, screen);
        await app.drag({ x: 200, y: 700 }, { y: -500 });
        const place = await isShown(app, far).boundingBox();
        await app.tap(isShown(app, far));
        await select('Saved');
        await expect(heading(app, 'Saved: 0 opened')).toBeInViewport();
        await expect(isShown(app, rows[0])).toBeInViewport();
        await select('Nearby');
        await expect(heading(app, far)).toBeInViewport();
        await app.tap('Go back');
        await expect(heading(app, 'Nearby: 1 opened')).toBeInViewport();
        expect(await isShown(app, far).first().boundingBox()).toEqual(place);
      });
    }

    test('tabs by hand keep their v-model, and a button bar drives a Frame', async ({ app, page }) => {
      await open(app, 'Tabs by hand');
      await page.getByRole('textbox').fill('<b>Hat</b>');
      await app.tap('Show Packing');
      await expect(heading(app, 'Packing')).toBeVisible();
      await expect(page.getByRole('textbox')).toBeHidden();
      await app.tap(page.getByRole('switch', { name: 'Map' }));
      await expect(app.view('2 packed')).toBeVisible();
      await app.tap('Show Notes');
      await expect(heading(app, 'Notes')).toBeVisible();
      await expect(app.view('10 letters')).toBeVisible();
      await app.tap('Clear');
      await expect(page.getByRole('textbox')).toHaveValue('');
      await app.pressBack();

      await open(app, 'Button bar');
      const bar = await app.view('By id').boundingBox();
      for (const [index, button] of ['By id', 'By ref', 'By instance'].entries()) {
        await app.tap(button);
        await expect(heading(app, rows[index + 1])).toBeVisible();
        expect(await app.view('By id').boundingBox()).toEqual(bar);
      }
      await app.pressBack();
      await expect(heading(app, rows[2])).toBeVisible();
    });

    test("vue-router's guard asks for a login once, and leaves the address and Back alone", async ({
      app,
      page,
      appUrl,
    }) => {
      await open(app, 'Account');
      await app.tap('My logbook');
      await page.getByRole('textbox').fill('Ada');
      await app.tap('Sign in');
      await app.tap('Start over');
      await app.tap('My logbook');
      await expect(app.view('Logbook of Ada')).toBeVisible();
      expect(page.url()).toBe(appUrl);
      await app.pressBack();
      await expect(page.getByRole('button', { name: 'Menu' })).toBeVisible();
    });

    test('Forward opens again the component that Back closed', async ({ app, page }) => {
      await open(app, 'Routing');
      await open(app, rows[0]);
      for (const move of ['goBack', 'goBack', 'goForward', 'goForward']) {
        await page[move]();
        await app.settle();
      }
      await expect(heading(app, rows[0])).toBeVisible();
    });

    test("the kit's stepper is bound both ways", async ({ app }) => {
      await open(app, 'Stepper');
      const parts = kitStepper(app);
      await (name === 'vue3' ? checkTapsAndHolds : checkDrags)(app, parts);
      await app.tap('Set to 95');
      await expect(parts.count).toHaveText('95');
    });

    test("the kit's rows swipe, and follow v-for", async ({ app }) => {
      await open(app, 'People');
      await (name === 'vue3' ? checkSwipeRows : checkEditAndDelete)(app);
    });

    if (name !== 'vue2') return;

    test('named routes, v-template conditions, and RadListView with swipe', async ({ app }) => {
      await open(app, 'Named routes');
      for (const [button, title] of [
        ['Next step', 'Fry'],
        ['Next step', 'Serve'],
        ['Step back', 'Fry'],
      ]) {
        await app.tap(isShown(app, button));
        await expect(heading(app, title)).toBeVisible();
        await expect(app.view(`At /${title.toLowerCase()}`)).toBeVisible();
      }
      await app.pressBack();
      await app.pressBack();

      await open(app, 'Bottom navigation');
      await expect(isShown(app, rows[0]).locator('..')).toContainText('A quick one');
      await expect(isShown(app, rows[1]).locator('..')).toContainText('30 minutes');
      await app.pressBack();

      await open(app, 'Shopping');
      await expect(app.view('Swipe left on what you have bought.')).toBeVisible();
      const { y } = await app.view('Leeks').boundingBox();
      await app.drag('Leeks', { x: -80 });
      expect((await app.view('Leeks').boundingBox()).x).toBe(-100);
      await app.tap('Bought');
      await expect(isShown(app, 'Leeks')).toHaveCount(0);
      expect(await app.view('Lentils').boundingBox()).toMatchObject({ x: 0, y });
    });
  });
}
