// An app written as in 2018, with none of its packages installed, on the Angular that nsweb bundles.
import { expect, test } from 'nsweb/testing';
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { startApiServer } from '../support/api-server.ts';
import { nsweb, writeFiles } from '../support/apps.ts';
import { appPath } from '../support/lab.ts';
import { onPackedPackage } from '../support/packed.ts';
import { checkOutletsInTabs, expectUrl, openScreen, signIn } from '../support/scenarios/outlets.ts';
import { checkDrags, checkTapsAndHolds } from '../support/scenarios/stepper.ts';
import { scratchFolder } from '../support/templates.ts';

// In one worker, so that the app is compiled once for each mode.
test.describe.configure({ mode: 'default', timeout: 120_000 });
test.use({
  ...onPackedPackage,
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern
  async appDir({}, use) {
    const folder = scratchFolder('angular-2018');
    cpSync(appPath('angular-2018'), folder, { recursive: true, force: false });
    await use(folder);
  },
});

test.describe('built', () => {
  test.use({ mode: 'build' });

  test('after a login, each tab has an outlet and a history of its own', ({ app }) =>
    checkOutletsInTabs(app));

  test('a link opens its screen through its guard', async ({ app, appUrl }) => {
    await app.open(`${appUrl}?pasted#/league/tabs/(playerTab:player/2//teamTab:team/0)`);
    await signIn(app);
    await expect(app.view({ testID: 'player' })).toHaveText('Dana Dummy');
  });

  test('the drawer leads to a stepper made by hand, whose taps, holds and drags count', async ({
    app,
    page,
  }) => {
    const names = ['stepper', 'minus', 'plus', 'count', 'value', 'changes'];
    const parts = Object.fromEntries(names.map((testID) => [testID, app.view({ testID })]));
    for (const check of [checkTapsAndHolds, checkDrags]) {
      await app.tap(page.getByRole('button', { name: 'Menu' }));
      await app.tap('Stepper');
      await expect(app.view('Stepper')).toBeHidden();
      await check(app, parts);
      await app.pressBack();
    }
  });

  test('Http and HttpClient reach a server, and queries are answered when they once were', async ({
    app,
    page,
  }) => {
    const answer = app.view({ id: 'answer' });
    const server = await startApiServer();
    const ask = async (path, button) => {
      await page.getByRole('textbox').fill(server.origin + path);
      await app.tap(button);
    };
    try {
      await expect(app.view('found early')).toBeVisible();
      await expect(page.getByPlaceholder('found by id')).toBeVisible();
      await ask('/open/a', 'post');
      await expect(answer).toHaveText('POST abc 2');
      await expect(app.view('found late')).toBeVisible();
      await expect(answer).toHaveCSS('opacity', '0.5');
      await ask('/open/b', 'get');
      await expect(answer).toHaveText('/open/b');
      await page.getByRole('textbox').fill('~/assets/missing.json');
      await app.tap('post');
      await expect(answer).toHaveText('failed with 404');
    } finally {
      server.stop();
    }
  });

  test('RadListView shows a local file and hears from a modal, and a relative link means what it did', async ({
    app,
    page,
  }) => {
    const subjects = app.view({ testID: 'subject' }).filter({ visible: true });
    await openScreen(app, 'Inbox');
    await app.tap('Sample receipt');
    await app.tap('Archive Sample receipt');
    await expect(subjects).toHaveText(['Sample welcome', 'Sample reminder']);
    await app.tap('Open the archive');
    await expectUrl(page, '/mail/inbox/archive');
    expect(app.warnings).toEqual([]);
  });

  test('check takes Angular for no plugin', async ({ appDir }) => {
    expect(await nsweb('check', appDir)).toMatchObject({ code: 0 });
  });
});

test.describe('in development', () => {
  test.use({ look: 'ios' });

  test('a saved template or stylesheet keeps the route, the history and the state', async ({
    app,
    appDir,
    page,
  }) => {
    const edit = (name, from, to) =>
      writeFiles(appDir, { [name]: readFileSync(join(appDir, name), 'utf8').replace(from, to) });
    await expect(app.view('League')).toHaveCSS('color', 'rgb(0, 0, 34)');
    await page.getByRole('textbox').fill('kept');
    await openScreen(app, 'By hand');
    await app.tap(app.view({ testID: 'plus' }));
    edit('app/stepper/stepper.component.ts', 'text="+"', 'text="more"');
    await expect(app.view({ testID: 'plus' })).toHaveText('more');
    await expect(app.view({ testID: 'value' })).toHaveText('51');
    await app.pressBack();

    edit('app/home/home.component.ios.scss', 'color: #000022', 'font-size: 31');
    await expect(app.view('League')).toHaveCSS('font-size', '31px');
    await expect(app.view('League')).not.toHaveCSS('color', 'rgb(0, 0, 34)');
    edit('app/home/home.component.html', 'text="League"', 'text="Cup"');
    await expect(app.view('Cup')).toHaveCSS('font-size', '31px');
    await expect(page.getByRole('textbox')).toHaveValue('kept');
    await openScreen(app, 'Cup');
    await expect(page).toHaveTitle('Sign in');
    expect(app.warnings).toEqual([]);
  });
});
