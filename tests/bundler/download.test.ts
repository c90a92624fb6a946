// What a build leaves out, and that leaving it out changes nothing.
import { expect, test } from 'nsweb/testing';
import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { appOf, nsweb, serve, writeApp } from '../support/apps.ts';
import { loadedSizes } from '../support/download.ts';
import { manyPages } from '../support/many-pages.ts';
import { template } from '../support/templates.ts';

const BUDGET_BYTES = 142_000;

test.use({ mode: 'build' });

test.describe('the hello-world template', () => {
  test.use(template('hello-world-ts'));

  test('loads no more script and HTML than its budget', async ({ app, page }) => {
    await app.tap('TAP');
    const sizes = await loadedSizes(page);
    expect(sizes).toHaveLength(2);
    expect(sizes[0] + sizes[1]).toBeLessThanOrEqual(BUDGET_BYTES);
  });
});

test.describe('an app that makes views, styles and bindings from strings', () => {
  test.use(
    appOf({
      'app/app.css': '#flexible { flex: 1 0 }',
      'app/main-page.xml': `<Page loaded="onLoaded"><StackLayout>
        <Label id="label" /><Repeater id="rows" />
        <FlexboxLayout><Label id="flexible" text="a" /></FlexboxLayout>
      </StackLayout></Page>`,
      'app/main-page.js': `var Badge = (function (_super) {
          __extends(Badge, _super);
          function Badge() { return _super.call(this) || this; }
          return Badge;
        })(require('@nativescript/core').ContentView);
        exports.onLoaded = ({ object: page }) => {
          Object.assign(page.getViewById('rows'), { itemTemplate: '<Switch checked="{{ $value > 1 }}" />', items: [2] });
          Object.assign(global, { screen_: page, badgeType: new Badge().cssType });
        };`,
    }),
  );

  test('has them at once', async ({ app, page }) => {
    const seen = await page.evaluate(() => {
      const label = screen_.getViewById('label');
      screen_.addCss(
        '#label { --side: 10; width: calc(var(--side) * 3 + 1); color: color-mix(in oklab, red 50%, transparent) }',
      );
      screen_.addCss('@keyframes fade { /* a note */ from { opacity: 0 } }');
      label.style = 'height: calc(50% / 5)';
      label.bind(
        { sourceProperty: 'n', targetProperty: 'text', expression: "`${n ** 2}` + '\\u00e9'" },
        { n: 3 },
      );
      return [
        label.width,
        label.height,
        label.color.hex,
        label.text,
        badgeType,
        screen_.getKeyframeAnimationWithName('fade').keyframes.length,
      ];
    });
    expect(seen).toEqual([31, { unit: '%', value: 0.1 }, '#FF000080', '9é', 'badge', 1]);
    await expect(page.getByRole('switch')).toBeChecked();
    expect(await app.view({ id: 'flexible' }).boundingBox()).toMatchObject({ width: 390 });
    expect(app.warnings).toEqual([]);
  });
});

test.describe('an app of 500 pages', () => {
  const home = {
    'app/main-page.xml':
      '<Page xmlns:p="parts"><StackLayout><p:Badge /><Button text="Go" tap="go" /></StackLayout></Page>',
    'app/parts/Badge.xml': '<Label text="Badge" />',
    'app/main-page.js': `exports.go = ({ object: { page: { frame } } }) => {
      for (const name of ['p7', 'gone', 'p8', 'p499']) frame.navigate({ moduleName: 'pages/' + name, animated: false });
      frame.goBack();
    };`,
  };
  test.use(appOf(() => ({ ...manyPages(500), ...home })));

  test('starts with little more script than one of 50, and navigates in order before the rest has come', async ({
    page,
    appUrl,
  }) => {
    let release;
    const held = new Promise((resolve) => (release = resolve));
    await page.route('**/pages-*.js', (route) => held.then(() => route.continue()));
    const errors = [];
    page.on('pageerror', ({ message }) => errors.push(message));
    await page.goto(appUrl);
    await expect(page.getByText('Badge')).toBeVisible();
    const loaded = await page.evaluate(() =>
      performance
        .getEntriesByType('resource')
        .filter(({ name }) => name.endsWith('.js'))
        .map(({ name }) => name),
    );
    await page.getByText('Go').tap();
    release();
    await expect(page.getByText('Page 8')).toBeVisible();
    expect(errors).toEqual([expect.stringContaining('The page "pages/gone" does not exist')]);

    const small = writeApp({ ...manyPages(50), ...home });
    await nsweb('build', small);
    const weigh = async (url) => gzipSync(await (await page.request.get(url)).body()).length;
    const first = (await Promise.all(loaded.map(weigh))).reduce((sum, size) => sum + size);
    const [copy] = readdirSync(join(small, 'platforms/web/assets')).filter((name) =>
      /^index-.*\.js\.gz$/.test(name),
    );
    expect(first / statSync(join(small, 'platforms/web/assets', copy)).size).toBeLessThan(1.3);
  });

  test('fetches its later pages again when a navigation needs them', async ({ page, appUrl }) => {
    const errors = [];
    page.on('pageerror', ({ message }) => errors.push(message));
    await page.route('**/pages-*.js*', (route) => route.abort());
    await page.goto(appUrl);
    await page.getByText('Go').tap();
    await expect.poll(() => errors).toEqual([expect.stringContaining('pages could not be fetched')]);
    await page.unrouteAll();
    await page.getByText('Go').tap();
    await expect(page.getByText('Page 8')).toBeVisible();
  });
});

test('a site is served compressed, and asks for its font from the page', async ({ request }) => {
  const folder = writeApp();
  await nsweb('build', folder);
  const server = await serve(['preview', join(folder, 'platforms/web')]);
  try {
    const html = await (await request.get(server.url)).text();
    expect(html).toMatch(/rel="preload" as="font"[^>]*roboto-latin-wght-normal/);
    const script = new URL(/src="(.*?\.js)"/.exec(html)[1], server.url).href;
    const get = (encoding) => request.get(script, { headers: { 'Accept-Encoding': encoding } });
    const [plain, small] = [await get('identity'), await get('gzip, br')];
    expect(small.headers()['content-encoding']).toBe('br');
    expect(await small.text()).toBe(await plain.text());
  } finally {
    server.stop();
  }
});
