import { appOf } from '../support/apps.ts';
import { expect, LOOKS, test } from '../support/lab.ts';

const classesOfRoot = () => [...ns.Application.getRootView().cssClasses];

for (const look of LOOKS) {
  test.describe(`${look} look`, () => {
    test.use({ look, deviceScaleFactor: 2, locale: 'de-AT' });

    test("the identity is the web's, and the look shows in the root's classes", async ({ page, show }) => {
      await show('<GridLayout id="root" />');
      const facts = await page.evaluate(() => {
        const { Device, Screen, Utils, isAndroid, isIOS } = ns;
        const { widthDIPs, heightPixels, scale } = Screen.mainScreen;
        return {
          native: [isAndroid, isIOS, byId('root').ios, byId('root').android].some(Boolean),
          device: [Device.os, Device.deviceType, Device.language, Device.region],
          screen: [widthDIPs, heightPixels, scale, Utils.layout.toDevicePixels(10)],
        };
      });
      expect(facts).toEqual({
        native: false,
        device: ['Web', 'Phone', look === 'ios' ? 'de-AT' : 'de', 'AT'],
        screen: [390, 1688, 2, 20],
      });
      expect(await page.evaluate(classesOfRoot)).toEqual(
        expect.arrayContaining(['ns-root', 'ns-web', `ns-${look}`, 'ns-phone', 'ns-portrait', 'ns-light']),
      );
    });
  });
}

test('turning the device and dark mode restyle the app and raise their events', async ({
  app,
  page,
  show,
}) => {
  await show(
    '<GridLayout><Label id="a" text="a" /></GridLayout>',
    '.ns-dark Label { color: red } .ns-landscape Label { font-size: 30 } @media (orientation: landscape) { Label { opacity: 0.5 } }',
  );
  await page.evaluate(() => {
    for (const name of ['orientationChanged', 'systemAppearanceChanged'])
      ns.Application.on(name, ({ newValue }) => log.push(newValue));
  });
  await page.setViewportSize({ width: 844, height: 390 });
  await expect(app.view('a')).toHaveCSS('font-size', '30px');
  await expect(app.view('a')).toHaveCSS('opacity', '0.5');
  await page.emulateMedia({ colorScheme: 'dark' });
  await expect(app.view('a')).toHaveCSS('color', 'rgb(255, 0, 0)');
  expect(await page.evaluate(() => log)).toEqual(['landscape', 'dark']);
});

test('a keyboard shrinks the app without turning it, and the full height returns', async ({
  page,
  show,
  box,
}) => {
  await show('<GridLayout id="root"><TextField hint="type" /></GridLayout>');
  await page.getByPlaceholder('type').tap();
  await page.setViewportSize({ width: 390, height: 300 });
  await expect.poll(() => box('root')).toEqual([0, 0, 390, 300]);
  expect(await page.evaluate(classesOfRoot)).toContain('ns-portrait');
  await page.setViewportSize({ width: 390, height: 844 });
  await expect.poll(() => box('root')).toEqual([0, 0, 390, 844]);
});

test('resetRootView unloads the old root and leaves nothing of it', async ({ page, show }) => {
  await show('<GridLayout id="old"><Label text="old" /></GridLayout>');
  await page.evaluate(() => byId('old').on('unloaded', () => log.push('unloaded')));
  await show('<GridLayout><Label text="new" /></GridLayout>');
  await expect(page.locator('body')).toHaveText('new');
  expect(await page.evaluate(() => log)).toEqual(['unloaded']);
});

test('Utils.openUrl opens addresses, and refuses scripts', async ({ app, page }) => {
  const opened = page.context().waitForEvent('page');
  expect(
    await page.evaluate(() => [
      ns.Utils.openUrl('javascript:alert(1)'),
      ns.Utils.openUrl('not a url'),
      ns.Utils.openUrl(`${location.origin}/#opened`),
    ]),
  ).toEqual([false, false, true]);
  await expect(await opened).toHaveURL(/#opened$/);
  expect(app.warnings).toEqual([]);
});

test.describe("the app's life", () => {
  test.use(
    appOf({
      'app/app.js': `const { Application } = require('@nativescript/core');
        global.log = [];
        for (const name of ['launch', 'displayed', 'suspend', 'resume', 'uncaughtError']) Application.on(name, () => log.push(name));
        Application.run({ moduleName: 'app-root' });`,
    }),
  );

  test('follows the page from launch to suspend and resume', async ({ app, page }) => {
    await page.evaluate(() => {
      // A headless browser never hides a page.
      for (const hidden of [true, false]) {
        Object.defineProperty(document, 'hidden', { value: hidden, configurable: true });
        document.dispatchEvent(new Event('visibilitychange'));
      }
      reportError(new Error('<b>broken</b>'));
    });
    expect(await page.evaluate(() => log)).toEqual([
      'launch',
      'resume',
      'displayed',
      'suspend',
      'resume',
      'uncaughtError',
    ]);
    await expect(page.getByRole('alertdialog')).toContainText('<b>broken</b>');
    await expect.poll(() => app.errors.splice(0).length).toBe(1);
    expect(app.warnings).toEqual([]);
  });
});
