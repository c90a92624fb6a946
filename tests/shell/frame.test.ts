import { expect, test } from 'nsweb/testing';
import { appOf, serve, writeApp, writeFiles } from '../support/apps.ts';

const FILES = {
  'app/app.css': `.ns-dark .title { color: rgb(1, 2, 3) } .a11y-fontscale-150 .title { color: rgb(4, 5, 6) }
    .title { font-size: 20; margin: 4 8; padding: 6 }`,
  'app/main-page.xml': `<Page loaded="onLoaded">
    <GridLayout rows="auto, auto, auto, *">
      <Label id="heading" class="title big" text="First" horizontalAlignment="start" isUserInteractionEnabled="false" />
      <Button row="1" text="Next" tap="onNext" />
      <Label row="2" text="Plain" /><android><Label row="2" text="Robot" textAlignment="right" /></android>
      <ScrollView row="3" id="scroller"><StackLayout height="6000" tap="onTap">
        <Label text="Row" height="200" pan="onPan" />
      </StackLayout></ScrollView>
    </GridLayout></Page>`,
  'app/main-page.js': `const { Application, Screen } = require('@nativescript/core');
    Object.assign(global, { Application, DeviceScreen: Screen, heard: [] });
    for (const name of ['orientationChanged', 'systemAppearanceChanged', 'fontScaleChanged'])
      Application.on(name, ({ newValue }) => heard.push(newValue));
    exports.onLoaded = () => {};
    exports.onNext = ({ object }) => object.page.frame.navigate('second-page');
    exports.onTap = () => heard.push('tap');
    exports.onPan = ({ state }) => state === 3 && heard.push('pan');`,
  'app/second-page.xml': `<Page><DockLayout stretchLastChild="false">
    <TextField hint="Note" dock="bottom" /><Label text="Second" dock="top" /><Hologram /></DockLayout></Page>`,
  'App_Resources/Android/values/styles.xml':
    '<resources><style name="AppTheme" parent="Theme.AppCompat.DayNight" /></resources>',
};
const BUNDLING = { timeout: 30_000 };

test.use({ viewport: { width: 1280, height: 920 }, hasTouch: false });

async function openFrame(page, url) {
  await page.goto(url, { waitUntil: 'commit' });
  await expect(page.frameLocator('#screen').getByText('First')).toBeVisible(BUNDLING);
  return page.mainFrame().childFrames()[0];
}

test.describe('the device frame', () => {
  test.describe.configure({ mode: 'default' });
  let server;
  test.beforeAll(async () => (server = await serve(['dev', writeApp(FILES)])));
  test.afterAll(() => server.stop());

  test('changes the size, appearance, direction and font scale of the running app, and goes back', async ({
    page,
  }) => {
    const app = await openFrame(page, server.url);
    const title = app.getByText('First');
    const width = () => app.evaluate(() => DeviceScreen.mainScreen.widthDIPs);
    expect(page.url()).toBe(server.url);
    expect(await width()).toBe(390);

    await page.getByLabel('Device', { exact: true }).last().selectOption('Tablet');
    await expect.poll(width).toBe(820);
    await page.getByRole('button', { name: 'Rotate' }).click();
    await expect.poll(width).toBe(1180);
    await page.getByLabel('Width').fill('500');
    await page.keyboard.press('Enter');
    await expect.poll(width).toBe(500);
    await expect(page.getByRole('combobox')).toHaveValue('free');

    await page.getByLabel('Dark mode').check();
    await expect(title).toHaveCSS('color', 'rgb(1, 2, 3)');
    await expect(app.locator('html')).toHaveCSS('background-color', 'rgb(48, 48, 48)');
    await page.getByLabel('Dark mode').uncheck();

    const left = () => title.evaluate((element) => element.getBoundingClientRect().left);
    expect(await left()).toBeLessThan(50);
    await page.getByLabel('Right to left').check();
    await expect.poll(left).toBeGreaterThan(350);

    const plainHeight = async () => (await app.getByText('Plain').boundingBox()).height;
    const before = await plainHeight();
    await page.getByLabel('Font scale').fill('4');
    await expect(title).toHaveCSS('font-size', '30px');
    await expect(title).toHaveCSS('color', 'rgb(4, 5, 6)');
    await expect.poll(plainHeight).toBeGreaterThan(before * 1.3);
    expect(await app.evaluate(() => heard)).toEqual(['landscape', 'portrait', 'dark', 'light', 1.5]);

    await app.getByRole('button', { name: 'Next' }).click();
    await expect(app.getByText('Second')).toHaveCSS('font-size', '21px');
    await expect(page.getByRole('region', { name: 'No web implementation' })).toContainText(
      '<Hologram> has no web implementation',
    );
    await page.getByRole('button', { name: 'Back' }).click();
    await expect(app.getByText('Second')).toHaveCount(0);
    await page.getByRole('button', { name: 'Back' }).click();

    await page.getByRole('button', { name: 'Restart' }).click();
    await expect(page.getByRole('listitem')).toHaveCount(0);
    await expect(title).toHaveCSS('font-size', '30px');
    await expect.poll(left).toBeGreaterThan(350);
  });

  test('inspects a view, and lets the mouse scroll, fling and pan as a finger does', async ({ page }) => {
    const app = await openFrame(page, server.url);
    const box = await app.getByText('First').boundingBox();
    await page.getByRole('button', { name: 'Inspect' }).click();
    await page.mouse.move(box.x + box.width / 2, box.y + box.height / 2);
    await expect(page.locator('#view-name')).toHaveText('Label #heading');
    const facts = ['8, 84', '4 8', '6', 'title big', 'app/main-page.xml:3', 'Frame › Page › GridLayout'];
    await expect(page.locator('dd')).toHaveText([/^[\d.]+ × [\d.]+$/, ...facts]);
    const outlined = await page.locator('#outline-padding').boundingBox();
    expect(outlined.x + outlined.width / 2).toBeCloseTo(box.x + box.width / 2, 0);
    await page.mouse.click(box.x + 5, box.y + 5);
    await expect(page.locator('#cover')).toBeHidden();

    const { x, y } = await app.getByText('Row').boundingBox();
    const offset = () => app.locator('.ns-scroller').evaluate(({ scrollTop }) => scrollTop);
    const drag = async (dx, dy) => {
      await page.mouse.move(x + 100, y + 130);
      await page.mouse.down();
      await page.mouse.move(x + 100 + dx, y + 130 + dy, { steps: 5 });
    };
    await drag(100, 0);
    await page.mouse.up();
    expect(await app.evaluate(() => heard)).toEqual(['pan']);
    await drag(0, -100);
    expect(await offset()).toBe(80);
    await page.mouse.up();
    await app.waitForFunction(() => __nsweb.isAtRest());

    // Stamped, since a busy machine would make the flick a slow drag.
    const before = await offset();
    const session = await page.context().newCDPSession(page);
    const start = Date.now() / 1000;
    for (const [step, type] of ['mousePressed', ...Array(4).fill('mouseMoved'), 'mouseReleased'].entries()) {
      const place = { x: x + 100, y: y + 400 - 20 * Math.min(step, 4), timestamp: start + step / 100 };
      const buttons = type === 'mouseReleased' ? 0 : 1;
      await session.send('Input.dispatchMouseEvent', {
        type,
        button: 'left',
        buttons,
        clickCount: 1,
        ...place,
      });
    }
    await expect.poll(offset).toBeGreaterThan(before + 300);
    expect(await app.evaluate(() => heard)).toEqual(['pan']);
  });

  test('raises a keyboard for a field, if it is asked to', async ({ page }) => {
    const app = await openFrame(page, server.url);
    await app.getByRole('button', { name: 'Next' }).click();
    const field = app.getByPlaceholder('Note');
    const foot = () => field.evaluate((element) => element.getBoundingClientRect().bottom);
    await expect.poll(foot).toBe(844 - 24);
    await page.getByLabel('Keyboard').check();
    await field.click();
    await expect.poll(foot).toBe(844 - 300);
    await field.press('Enter');
    await expect.poll(foot).toBe(844 - 24);
  });

  test('is left out on a phone-sized window, and for ?bare', async ({ page }) => {
    for (const [width, height, query] of [
      [1280, 920, '?bare'],
      [390, 844, ''],
      [932, 430, ''],
    ]) {
      await page.setViewportSize({ width, height });
      await page.goto(server.url + query);
      await expect(page.getByText('First')).toBeVisible();
      // With a mouse, a wide window shows a column.
      expect(await page.evaluate(() => DeviceScreen.mainScreen.widthDIPs)).toBe(Math.min(width, 480));
    }
  });

  test.describe('on a phone', () => {
    // Its browser is 980 pixels wide until it has read the page's viewport tag.
    test.use({ isMobile: true, hasTouch: true, viewport: { width: 390, height: 844 } });

    test('is left out', async ({ page }) => {
      await page.goto(server.url);
      await expect(page.getByText('First')).toBeVisible();
      expect(page.frames()).toHaveLength(1);
    });
  });
});

test('the frame switches the look, and back from a look that cannot be bundled', async ({ page }) => {
  test.slow();
  const folder = writeApp(FILES);
  const server = await serve(['dev', folder]);
  try {
    const app = await openFrame(page, server.url);
    await expect(app.getByText('Robot')).toBeVisible();
    await page.getByLabel('iOS').check();
    await expect(app.getByText('Plain')).toHaveCSS('font-family', /Inter/, BUNDLING);
    await expect(app.getByText('Robot')).toHaveCount(0);

    writeFiles(folder, { 'app/extra.ios.js': 'const = 1;' });
    await expect(app.locator('vite-error-overlay')).toContainText('extra.ios.js', BUNDLING);
    await page.getByLabel('Android').check();
    await expect(app.getByText('Robot')).toBeVisible(BUNDLING);
    await expect(page.getByRole('status')).toBeHidden();
  } finally {
    server.stop();
  }
});

test('saving a script returns to the page that was open, and Restart does not', async ({ page }) => {
  test.slow();
  const folder = writeApp(FILES);
  const server = await serve(['dev', folder]);
  try {
    const app = await openFrame(page, server.url);
    await app.getByText('Next').click();
    await expect(app.getByText('Second')).toBeVisible();
    writeFiles(folder, { 'app/main-page.js': `${FILES['app/main-page.js']} global.isSaved = true;` });
    await app.waitForFunction(() => globalThis.isSaved, undefined, BUNDLING);
    await expect(app.getByText('Second')).toBeVisible();
    await page.getByRole('button', { name: 'Restart' }).click();
    await expect(app.getByText('First')).toBeVisible();
  } finally {
    server.stop();
  }
});

test.describe('the fixtures', () => {
  test.use(appOf(FILES));

  test('get the bare app on a desktop-sized window', async ({ app }) => {
    expect(await app.view({ type: 'Page' }).boundingBox()).toMatchObject({ x: 400, y: 0, height: 920 });
  });
});
