// What depends on an app's own files: its era, its resources, its settings and its WebView's pages.
import { expect, test } from 'nsweb/testing';
import { startApiServer } from '../support/api-server.ts';
import { appOf } from '../support/apps.ts';
import { solidPng } from '../support/png.ts';

let api;
test.beforeAll(async () => (api = await startApiServer()));
test.afterAll(() => api.stop());

test.use({
  mode: 'build',
  colorScheme: 'dark',
  ...appOf(() => ({
    'package.json':
      '{ "name": "sample", "main": "app/app.js", "dependencies": { "tns-core-modules": "^2.5.0" } }',
    'nsweb.config.js': `module.exports = { cookies: ['${api.origin}'] };`,
    'App_Resources/iOS/Info.plist':
      '<plist><dict><key>UIUserInterfaceStyle</key><string>Light</string></dict></plist>',
    'App_Resources/Android/src/main/res/values/styles.xml': `<resources>
      <style name="Base" parent="Theme.AppCompat.Light.NoActionBar" /><style name="AppTheme" parent="Base"></style></resources>`,
    'app/app.js': `global.ns = require('@nativescript/core');
      global.stage = 'during run';
      ns.Application.on('launch', () => (global.launched = stage));
      ns.Application.run({ moduleName: 'app-root' });
      global.stage = 'after run';`,
    'app/main-page.xml': `<Page><GridLayout columns="50, *" rows="40">
      <Label id="wide" colspan="2" text="007" urgent="false" rank="3" /></GridLayout></Page>`,
    'app/web-page.xml': '<Page><WebView id="web" /></Page>',
    'app/images/dot.png': solidPng(7, 7),
    'app/assets/one.html':
      '<link rel="stylesheet" href="sheet.css"><a href="two.html?city=porto#top">more</a>',
    'app/assets/sheet.css': 'a { color: green; background: url(../images/dot.png) }',
    'app/assets/two.html':
      '<p id="out"></p><script>out.textContent = location.search + location.hash</script>',
  })),
});

async function showInWebView(app, src) {
  await app.page.evaluate(() => ns.Frame.topmost().navigate('web-page'));
  await app.settle();
  await app.page.evaluate((each) => {
    globalThis.web = ns.Frame.topmost().currentPage.content;
    web.src = each;
  }, src);
  return app.page.frameLocator('.ns-page:not([inert]) iframe');
}

test('the app launches after its entry has run, and its markup is read as core 2 read it', async ({
  app,
  page,
}) => {
  expect(await page.evaluate(() => launched)).toBe('after run');
  const label = app.view({ id: 'wide' });
  expect((await label.boundingBox()).width).toBe(390);
  expect(await Promise.all(['urgent', 'rank', 'text'].map((name) => app.property(label, name)))).toEqual([
    false,
    3,
    '007',
  ]);
});

for (const [look, color, appearance] of [
  ['android', 'rgba(0, 0, 0, 0.54)', 'dark'],
  ['ios', 'rgb(0, 0, 0)', 'light'],
]) {
  test.describe(look, () => {
    test.use({ look });
    test('an app that asks to stay light does so in a dark browser', async ({ app, page }) => {
      await expect(app.view({ id: 'wide' })).toHaveCSS('color', color);
      expect(await page.evaluate(() => ns.Application.systemAppearance())).toBe(appearance);
    });
  });
}

test('cookies go back to the origins that the settings name', async ({ app: _app, page }) => {
  const answers = await page.evaluate(async (url) => {
    const request = new XMLHttpRequest();
    const found = [
      await ns.Http.getString(url),
      await ns.Http.getString(url),
      await (await fetch(url)).text(),
    ];
    request.open('GET', url, false);
    request.send();
    return [...found, request.responseText];
  }, `${api.origin}/session`);
  expect(answers).toEqual(['none', 'session=1', 'session=1', 'session=1']);
});

test("a WebView's page finds its files, has its query, and keeps its links out of the browser's history", async ({
  app,
  page,
}) => {
  const inside = await showInWebView(app, '~/assets/one.html');
  await expect(inside.getByText('more')).toHaveCSS('color', 'rgb(0, 128, 0)');
  await expect(inside.getByText('more')).toHaveCSS('background-image', /http.*dot/);
  await inside.getByText('more').click();
  await expect(inside.locator('body')).toHaveText('?city=porto#top', { useInnerText: true });
  await page.evaluate(() => web.goBack());
  await expect(inside.getByText('more')).toBeVisible();
  await app.pressBack();
  await expect(app.view({ id: 'wide' })).toBeVisible();
});

test("a page in the documents finds the files beside it, and a string finds only the app's own", async ({
  app,
  page,
}) => {
  await page.evaluate(() => {
    ns.ImageSource.fromFileSync('~/images/dot.png').saveToFile('/documents/site/a b.png', 'png');
    ns.File.fromPath('/documents/site/index.html').writeTextSync('<img src="a b.png">');
  });
  const inside = await showInWebView(app, '/documents/site/index.html');
  await expect(inside.locator('img')).toHaveJSProperty('naturalWidth', 7);
  await page.evaluate(
    () => (web.src = '<img id="own" src="images/dot.png"><img id="kept" src="/documents/site/a b.png">'),
  );
  await expect(inside.locator('#own')).toHaveJSProperty('naturalWidth', 7);
  await expect(inside.locator('#kept')).toHaveAttribute('src', '/documents/site/a b.png');
});

test('Back still works after another site has navigated in a WebView', async ({ app, page }) => {
  await page.route(`${api.origin}/site/*`, (route) =>
    route.fulfill({
      contentType: 'text/html',
      body: `<a href="two">${route.request().url().split('/').at(-1)}</a>`,
    }),
  );
  await showInWebView(app, '');
  const inside = await showInWebView(app, `${api.origin}/site/one`);
  await page.evaluate(() => web.on('loadFinished', () => (globalThis.loads = (globalThis.loads ?? 0) + 1)));
  await inside.getByText('one').click();
  await expect(inside.getByText('two')).toBeVisible();
  await page.waitForFunction(() => globalThis.loads);
  await page.evaluate(() => ns.Frame.goBack());
  await app.settle();
  await app.pressBack();
  await expect(app.view({ id: 'wide' })).toBeVisible();
});
