// The same scenarios in the Svelte, React and Solid examples, and each one's official template.
import { expect, test } from 'nsweb/testing';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { nsweb, writeFiles } from '../support/apps.ts';
import { example, templateOn } from '../support/installs.ts';
import { checkDrags, checkTapsAndHolds, kitStepper } from '../support/scenarios/stepper.ts';
import { checkEditAndDelete, checkSwipeRows } from '../support/scenarios/swipe-rows.ts';
import { forbidEval } from './vue-support.ts';

test.describe.configure({ mode: 'default', timeout: 120_000 });

const FLAVOURS = {
  svelte: {
    stepper: 'app/Stepper.svelte',
    walk: (app) => expect(app.page.getByText('Blank Svelte Native App')).toBeVisible(),
  },
  solid: {
    stepper: 'app/Stepper.tsx',
    walk: (app) => expect(app.page.getByText('Blank SolidJS App')).toBeVisible(),
  },
  react: {
    stepper: 'app/Stepper.tsx',
    async walk(app) {
      await app.tap('Go to next screen');
      await expect(app.view('Message: Hello, world!')).toBeVisible();
      await app.pressBack();
      await app.tap('Go to next screen');
      await app.tap('Go back');
      await expect(app.view('Tap me for an alert')).toBeVisible();
    },
  },
};

const open = (app, text) => app.tap(app.view({ type: 'Button', text }));

for (const [name, { stepper, walk }] of Object.entries(FLAVOURS)) {
  test.describe(`the ${name} template`, () => {
    test.use(templateOn(name, `blank-${name}`));

    test('it runs unchanged', async ({ app, appDir }) => {
      await walk(app);
      // dominative talks of itself in development.
      expect(app.warnings.filter((text) => !text.startsWith('[DOMiNATIVE] Force making'))).toEqual([]);
      expect(await nsweb('check', appDir)).toMatchObject({ code: 0 });
    });
  });

  test.describe(`the ${name} example, built`, () => {
    test.use({ ...example(name), ...forbidEval, mode: 'build', look: 'ios' });

    test('rows swipe, and the stepper counts', async ({ app }) => {
      const checks = {
        People: [checkSwipeRows, checkEditAndDelete],
        Stepper: [checkTapsAndHolds, checkDrags],
      };
      for (const [screen, ofScreen] of Object.entries(checks)) {
        for (const check of ofScreen) {
          await open(app, screen);
          await check(app, kitStepper(app));
          await app.pressBack();
        }
      }
      expect(app.warnings).toEqual([]);
    });

    test('Forward, a reload and a link open a page again, with its parameters', async ({
      app,
      page,
      appUrl,
    }) => {
      const trail = app.view({ testID: 'name' });
      await open(app, 'Trails');
      await app.tap('Trail 2');
      await expect(page).toHaveURL(/#\/Trail\?name=Trail\+2$/);
      for (const move of ['goBack', 'goBack', 'goForward', 'goForward', 'reload']) {
        await page[move]();
        await app.settle();
      }
      await expect(trail).toHaveText('Trail 2');
      await app.pressBack();
      await expect(app.view('Trail 3')).toBeVisible();
      await app.open(`${appUrl}?linked#/Trail?name=Far`);
      await expect(trail).toHaveText('Far');
      await app.open(`${appUrl}?unlisted#/People`);
      await expect(app.view({ type: 'Button', text: 'People' })).toBeVisible();
      expect(app.warnings).toEqual([expect.stringContaining('a link may not open')]);
    });

    test('a list leads to a page, which hears from a modal', async ({ app, page }) => {
      await open(app, 'Trails');
      await app.view({ type: 'ListView' }).evaluate((element) => __nsweb.viewOf(element).scrollToIndex(150));
      await app.tap('Trail 151');
      await expect(app.view({ testID: 'name' })).toHaveText('Trail 151');
      await app.tap('Write a note');
      await page.getByRole('textbox').fill('<b>Steep</b>');
      await app.tap('Keep');
      await expect(app.view({ testID: 'note' })).toHaveText('<b>Steep</b>');
      await expect(app.view({ testID: 'note' })).toHaveCSS('opacity', '1');
      await app.pressBack();
      await expect(app.view('Trail 152')).toBeVisible();
      expect(app.warnings).toEqual([]);
    });

    test('it lacks the widgets that it does not name', async ({ app, appUrl, page }) => {
      await expect(app.view('People')).toBeVisible();
      const source = await page.locator('script[src]').getAttribute('src');
      const script = await (await page.request.get(new URL(source, appUrl).href)).text();
      expect(
        ['ListView', 'DatePicker', 'WebView', 'SearchBar'].filter((type) => script.includes(`${type}Base`)),
      ).toEqual(['ListView']);
    });
  });

  test.describe(`the ${name} example, in development`, () => {
    test.use(example(name));

    test('a saved component shows in place, and a fault by its line until it is fixed', async ({
      app,
      appDir,
      page,
    }) => {
      const source = readFileSync(join(appDir, stepper), 'utf8');
      const save = (replacement) =>
        writeFiles(appDir, { [stepper]: source.replace('Changes:', replacement) });
      const changes = app.view({ testID: 'changes' });
      await open(app, 'Stepper');
      await app.tap(kitStepper(app).plus);
      save('Steps:');
      // Solid makes a component's signals anew.
      await expect(changes).toHaveText(name === 'solid' ? 'Steps: 0' : 'Steps: 1');
      await app.tap(kitStepper(app).plus);
      await expect(changes).toHaveText(name === 'solid' ? 'Steps: 1' : 'Steps: 2');
      await app.pressBack();
      await open(app, 'Stepper');
      await expect(changes).toHaveText('Steps: 0');

      const line = source.split('\n').findIndex((text) => text.includes('Changes:')) + 1;
      save('${1 +}');
      await expect(page.getByText(new RegExp(`${stepper}:${line}\\b`)).first()).toBeVisible();
      save('Changes:');
      await expect(page.getByText(stepper)).toBeHidden();
      app.errors.length = 0;
    });
  });
}
