// What the HTML alone shows and says, and how the app sits in a wide window or under an iPhone's keyboard.
import { expect, test } from 'nsweb/testing';
import { join } from 'node:path';
import { widthOf } from '../../dist/bundler/site/width.js';
import { findSplash } from '../../dist/project/identity/splash.js';
import { loadProject } from '../../dist/project/load.js';
import { ROOT, writeApp } from '../support/apps.ts';
import { DESCRIPTION, run, siteApp } from './support.ts';

test.use(siteApp);

test.describe('with no script', () => {
  test.use({ javaScriptEnabled: false });

  test("the page paints the app's splash, and describes the app in text", async ({ page, appUrl }) => {
    await page.goto(appUrl);
    await expect(page.locator('.ns-splash rect')).toHaveCSS('fill', 'rgb(10, 20, 30)');
    const logo = page.locator('.ns-splash image').last();
    expect(await logo.boundingBox()).toEqual({ x: 145, y: 397, width: 100, height: 50 });
    expect((await page.request.get(new URL(await logo.getAttribute('href'), appUrl).href)).ok()).toBe(true);
    await expect(page.locator('html')).toHaveAttribute('lang', 'pt-BR');
    await expect(page.locator('noscript p')).toBeInViewport();
    for (const [name, content] of Object.entries({
      description: DESCRIPTION,
      'og:description': DESCRIPTION,
      'og:title': 'sample',
      'og:image': /^https:\/\/example\.com\/my-app\/assets\/ic_launcher.*\.png$/,
      'theme-color': '#0a141e',
    }))
      await expect(page.locator(`meta:is([name="${name}"], [property="${name}"])`)).toHaveAttribute(
        'content',
        content,
      );
  });
});

test("the app takes the splash's place, and gives the browser its colour", async ({ app: _app, page }) => {
  await expect(page.locator('.ns-splash')).toHaveCount(0);
  await expect(page.locator('[name=theme-color]')).toHaveAttribute('content', 'rgb(48 128 192 / 1)');
  await page.evaluate(
    () => (ns.Frame.topmost().currentPage.androidStatusBarBackground = new ns.Color('red')),
  );
  await expect(page.locator('[name=theme-color]')).toHaveAttribute('content', 'rgb(255 0 0 / 1)');
});

test.describe('on a desktop', () => {
  test.use({ viewport: { width: 1440, height: 900 }, hasTouch: false });

  test('an app for phones is a column that holds its dialogs and menus, but fills a frame', async ({
    app,
    page,
    appUrl,
  }) => {
    expect(await app.view({ id: 'tabs' }).boundingBox()).toEqual({ x: 480, y: 0, width: 480, height: 900 });
    await expect(page.locator('html')).toHaveCSS('background-image', /gradient/);
    expect(
      await page.evaluate(() => [ns.Device.deviceType, ns.Application.getRootView().getLocationOnScreen()]),
    ).toEqual(['Phone', { x: 0, y: 0 }]);
    await run(app, () => go('terms'));
    await page.getByRole('button', { name: 'More options' }).click();
    await app.settle();
    const { x, width } = await page.getByRole('menu').boundingBox();
    expect(x + width).toBe(956);
    expect(await page.locator('.ns-layer').boundingBox()).toMatchObject({ x: 480, width: 480 });

    const body = `<iframe src="${appUrl}" width="1000" height="600"></iframe>`;
    await page.route('**/host.html', (route) => route.fulfill({ contentType: 'text/html', body }));
    await page.goto(`${appUrl}host.html`);
    await expect(page.frameLocator('iframe').locator('.ns-window > .ns-view')).toHaveCSS('width', '1000px');
  });

  test('a page prints all that it can scroll to, and is then as it was', async ({ app, page }) => {
    await run(app, () => go('terms'));
    await run(app, () => ns.Frame.topmost().currentPage.content.scrollToVerticalOffset(300, false));
    const sheets = (await page.pdf({ format: 'A4' })).toString('latin1').match(/\/Type \/Page\b/g).length;
    // 6,000 dips of text and the bars, on sheets of 1,123.
    expect(sheets).toBe(6);
    await app.settle();
    expect(await app.view({ id: 'tabs' }).boundingBox()).toMatchObject({ width: 480, height: 900 });
    expect(await app.property(app.view({ id: 'terms' }), 'verticalOffset')).toBe(300);
  });
});

test('a phone prints all that a page can scroll to, too', async ({ app, page }) => {
  await run(app, () => go('terms'));
  const sheets = async () =>
    (await page.pdf({ format: 'A4' })).toString('latin1').match(/\/Type \/Page\b/g).length;
  await expect.poll(sheets).toBeGreaterThan(4);
});

test("the iOS look's splash is the storyboard's", async () => {
  const template = join(ROOT, 'node_modules/@nativescript/template-hello-world-ts');
  const { color, pictures } = findSplash(await loadProject(template, { look: 'ios' }));
  expect(color).toMatch(/^#[\da-f]{6}$/);
  expect(pictures).toEqual([
    { file: expect.stringContaining('LaunchScreen-AspectFill'), size: undefined },
    { file: expect.stringContaining('LaunchScreen-Center@2x'), size: { width: 390, height: 74 } },
  ]);
});

test('an app that adapts to width fills the window, unless a setting says otherwise', async () => {
  const adapting = { 'app/app.css': '@media only screen and (min-width: 600) { Label { color: red } }' };
  const setting = (desktop) => ({ 'nsweb.config.js': `module.exports = { desktop: '${desktop}' };` });
  for (const [files, width] of [
    [{ 'app/app.css': '@media (orientation: landscape) { Label { min-width: 5 } }' }, 'phone'],
    [adapting, undefined],
    [{ 'app/main-page.minWH600.xml': '<Page />' }, undefined],
    [{ 'app/app-root.xml': '<SplitView />' }, undefined],
    [{ ...adapting, ...setting('column') }, 'column'],
    [setting('fill'), undefined],
  ])
    expect(widthOf(await loadProject(writeApp(files), {})), JSON.stringify(files)).toBe(width);
});

test("in a browser that acts as an iPhone's, the app makes room for the keyboard and a field does not zoom", async ({
  app,
  page,
  appUrl,
}) => {
  await page.addInitScript(() => {
    const supports = CSS.supports;
    CSS.supports = (...args) => args[0] === '-webkit-touch-callout' || supports(...args);
    globalThis.showKeyboard = (height) => {
      Object.defineProperty(visualViewport, 'height', { value: innerHeight - height, configurable: true });
      visualViewport.dispatchEvent(new Event('resize'));
    };
  });
  await app.open(appUrl);
  await run(app, () => go('form'));
  const viewportTag = page.locator('[name=viewport]');
  const field = app.view({ id: 'field' });
  const { y } = await field.boundingBox();
  await expect(field).not.toHaveAttribute('inputmode');
  await expect(viewportTag).not.toHaveAttribute('content', /maximum-scale/);
  await app.tap(field);
  await expect(viewportTag).toHaveAttribute('content', /maximum-scale=1/);
  await run(app, () => showKeyboard(300));
  expect([(await field.boundingBox()).y, await page.evaluate(() => ns.Screen.mainScreen.heightDIPs)]).toEqual(
    [y - 300, 844],
  );
  await run(app, () => (ns.Utils.dismissKeyboard(), showKeyboard(0)));
  expect((await field.boundingBox()).y).toBe(y);
  await expect(viewportTag).not.toHaveAttribute('content', /maximum-scale/);
});
