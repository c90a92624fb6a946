// What a build leaves out, and that leaving it out changes nothing.
import { expect, test } from 'nsweb/testing';
import { gzipSync } from 'node:zlib';
import { appOf } from '../support/apps.ts';
import { template } from '../support/templates.ts';

const BUDGET_BYTES = 140_000;

test.use({ mode: 'build' });

test.describe('the hello-world template', () => {
  test.use(template('hello-world-ts'));

  test('loads no more script and HTML than its budget', async ({ app, page }) => {
    await app.tap('TAP');
    const urls = await page.evaluate(() =>
      performance
        .getEntries()
        .map(({ name }) => name)
        .filter((name) => /(\/|\.js)$/.test(name)),
    );
    const sizes = await Promise.all(
      urls.map(async (url) => gzipSync(await (await page.request.get(url)).body()).length),
    );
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
