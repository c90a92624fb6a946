import { expect, test } from 'nsweb/testing';
import { example } from '../support/installs.ts';
import { recordAnimations } from '../support/scenarios/motion.ts';
import {
  checkOutletsInTabs,
  expectTabs,
  expectUrl,
  openScreen,
  signIn,
} from '../support/scenarios/outlets.ts';
import {
  checkDrags,
  checkStepperByKeyboard,
  checkTapsAndHolds,
  kitStepper,
} from '../support/scenarios/stepper.ts';
import { checkEditAndDelete, checkSwipeRows } from '../support/scenarios/swipe-rows.ts';

// In one worker, so that the app is compiled once.
test.describe.configure({ mode: 'default', timeout: 120_000 });
test.use({ ...example('angular'), mode: 'build' });

test('the drawer outlives its pages, and a link on a layout plays its own transition', async ({
  app,
  page,
}) => {
  await expectUrl(page, '/home');
  const played = await recordAnimations(page);
  await openScreen(app, 'Guests');
  await expectUrl(page, '/guests');
  const slides = (await played()).filter(({ duration }) => duration === 250);
  expect(JSON.stringify(slides)).toMatch(/"to":.*-100%.*"from":.*100%|"from":.*100%.*"to":.*-100%/);
  await app.pressBack();
  await expectUrl(page, '/home');

  const drawer = await app.view({ type: 'RadSideDrawer' }).elementHandle();
  await app.tap(page.getByRole('button', { name: 'Menu' }));
  await app.tap(app.view({ type: 'Button', text: 'Stepper' }));
  await expect(app.view({ testID: 'stepper' })).toBeVisible();
  await expect(page.getByRole('button', { name: 'Inbox' })).toBeHidden();
  expect(await drawer.evaluate((element) => element.isConnected)).toBe(true);
  expect(app.warnings).toEqual([]);
});

test('after a login, each tab has an outlet and a history of its own', ({ app }) => checkOutletsInTabs(app));

test('a reload keeps the pages behind its screen', async ({ app, page }) => {
  await openScreen(app, 'Guests');
  await expectUrl(page, '/guests');
  await page.reload();
  await expect(app.view('Ada Example')).toBeVisible();
  await app.settle();
  expect(await page.evaluate(() => history.state.nswebDepth)).toBe(1);
  await app.pressBack();
  await expectUrl(page, '/home');
  expect(app.warnings).toEqual([]);
});

test('a link, a reload and a typed address open their screen, through its guard', async ({
  app,
  appUrl,
  page,
}) => {
  const link = '#/league/tabs/(playerTab:player/2//teamTab:team/0)';
  const player = app.view({ testID: 'player' });
  await app.open(`${appUrl}?pasted${link}`);
  await expect(page).toHaveTitle('Sign in');
  await expect(player).toBeHidden();
  await signIn(app);
  await expect(player).toHaveText('Dana Dummy');
  await app.tap('Next player');
  await expectTabs(page, 'player/0', 'team/0');
  await page.reload();
  await expect(player).toHaveText('Pat Placeholder');

  await page.evaluate(() => (location.hash = '/guests'));
  await expect(app.view('Ada Example')).toBeVisible();
  await app.settle();
  await page.evaluate(() => (location.hash = '/nowhere'));
  await expect.poll(() => app.warnings.join()).toContain('The address names /nowhere');
  await expectUrl(page, '/guests');
  await app.settle();
  await app.pressBack();
  await expect(player).toHaveText('Pat Placeholder');

  await app.open(`${appUrl}?stale#/gone`);
  await expectUrl(page, '/home');
  await expect(page).toHaveTitle('Angular example');
  expect(app.warnings.join()).toContain('The address names /gone');
});

test("the kit's stepper is bound both ways", async ({ app, page }) => {
  const parts = kitStepper(app);
  await openScreen(app, 'Stepper');
  await checkStepperByKeyboard(app, parts);
  await app.tap(page.getByRole('switch'));
  await expect(parts.value).toHaveText('20');
  await app.tap('Set to 10');
  await expect(parts.count).toHaveText('10');
});

for (const title of ['Stepper', 'By hand']) {
  test(`${title}: taps, holds and drags count`, async ({ app }) => {
    const byHand = ['minus', 'plus', 'count'].map((testID) => [testID, app.view({ testID })]);
    const parts = { ...kitStepper(app), ...(title === 'By hand' && Object.fromEntries(byHand)) };
    for (const check of [checkTapsAndHolds, checkDrags]) {
      await openScreen(app, title);
      await check(app, parts);
      await app.pressBack();
    }
  });
}

test("the kit's rows swipe", async ({ app }) => {
  for (const check of [checkSwipeRows, checkEditAndDelete]) {
    await openScreen(app, 'Guests');
    await check(app);
    await app.pressBack();
  }
});

test('RadListView shows what HttpClient read, swipes, and hears from a dialog', async ({ app, page }) => {
  const subjects = (...names) =>
    expect(app.view({ testID: 'message' }).filter({ visible: true })).toHaveText(
      names.map((name) => new RegExp(`^Sample ${name}`)),
    );
  await openScreen(app, 'Inbox');
  await subjects('welcome', 'receipt', 'invitation', 'reminder');
  await app.drag('Sample receipt', { x: -70 });
  await app.tap('Archive');
  await subjects('welcome', 'invitation', 'reminder');

  await app.tap('Sample invitation');
  await expect(app.view({ testID: 'subject' })).toHaveText('Sample invitation');
  await app.tap('Archive it');
  await subjects('welcome', 'reminder');
  await app.tap('Sample welcome');
  await app.pressBack();
  await subjects('welcome', 'reminder');
  await expectUrl(page, '/inbox');
  expect(app.warnings).toEqual([]);
});
