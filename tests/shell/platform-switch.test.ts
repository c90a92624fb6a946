import { expect, test } from 'nsweb/testing';
import { serve, writeApp } from '../support/apps.ts';

const FILES = {
  'app/main-page.xml':
    '<Page loaded="onLoaded"><StackLayout><Label id="side" /><Label id="link" /></StackLayout></Page>',
  'app/main-page.js': `const { Application, isAndroid, isIOS } = require('@nativescript/core');
    exports.onLoaded = ({ object: page }) => {
      page.getViewById('side').text = isAndroid ? 'On Android' : isIOS ? 'On iOS' : 'On neither';
      if (isAndroid)
        Application.android.on('activityNewIntent', ({ intent }) => {
          page.getViewById('link').text = 'Opened ' + intent.getData().getHost();
        });
    };`,
};
const BUNDLING = { timeout: 30_000 };

test.use({ viewport: { width: 1280, height: 920 }, hasTouch: false });

test("the frame offers to run an app's platform code, and then opens links in it", async ({ page }) => {
  const server = await serve(['dev', writeApp(FILES)]);
  try {
    const app = page.frameLocator('#screen');
    await page.goto(server.url, { waitUntil: 'commit' });
    await expect(app.getByText('On neither')).toBeVisible(BUNDLING);
    const offer = page.getByText(/main-page\.js:3 asks for the platform/);
    await expect(offer).toBeVisible();
    await expect(page.getByLabel('Open a link')).toBeHidden();

    await page.getByRole('switch', { name: 'Platform code' }).check();
    await expect(app.getByText('On Android')).toBeVisible(BUNDLING);
    await expect(offer).toBeHidden();
    await expect(app.locator('vite-error-overlay')).toHaveCount(0);
    await page.getByLabel('Open a link').fill('shop://orders');
    await page.keyboard.press('Enter');
    await expect(app.getByText('Opened orders')).toBeVisible();

    await page.getByLabel('iOS').check();
    await expect(app.getByText('On iOS')).toBeVisible(BUNDLING);
  } finally {
    server.stop();
  }
});
