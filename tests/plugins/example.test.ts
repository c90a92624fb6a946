import { join } from 'node:path';
import { ROOT, serve } from '../support/apps.ts';
import { expectAccessible } from '../support/axe.ts';
import { expect, test } from '../support/lab.ts';

const PICTURE = join(ROOT, 'tests/plugins/picture.png');

test.use({ appDir: join(ROOT, 'examples/plugins') });
test.beforeEach(({ context }) =>
  context.route('https://tile.openstreetmap.org/**', (route) => route.fulfill({ path: PICTURE })),
);

test('a test sets where the device is and what it sees, and reads what the app sends out', async ({
  app,
  device,
  page,
}) => {
  await device.setLocation(59.9, 10.7);
  await device.nextPicture(PICTURE);
  await device.nextBarcode('A-7');
  await expect(page.locator('.leaflet-tile')).toHaveCount(0);
  await page.getByRole('tab', { name: 'Device' }).tap();
  await expect(page.locator('.leaflet-tile').first()).toBeAttached();
  await app.settle();
  for (const [button, status] of [
    ['Find me', 'At 59.9, 10.7'],
    ['Take a picture', 'Picture taken'],
    ['Notify', 'Notified'],
    ['Scan', 'Scanned A-7'],
  ]) {
    await app.tap(button);
    await expect(app.view(status)).toBeVisible();
  }
  await app.tap('Share');
  await expect
    .poll(() => device.outbox)
    .toMatchObject([
      { kind: 'notification', title: 'Parcel' },
      { kind: 'share', text: 'Scanned A-7' },
    ]);
  await expect(page.getByRole('link', { name: 'OpenStreetMap' })).toBeVisible();
  await device.setOffline();
  await app.tap('Check the network');
  await expect(app.view('Offline')).toBeVisible();
});

test('the widgets, and the sheet with its calendar, are accessible', async ({ app, page }) => {
  await expectAccessible(page);
  await app.tap('Open a sheet');
  await expectAccessible(page);
});

test('what is saved shows in the chart, after a reload too', async ({ app, page, appUrl }) => {
  await page.getByRole('tab', { name: 'Data' }).tap();
  await page.getByRole('textbox').fill('');
  await app.tap('Save in SQLite');
  await expect(page.getByText('Give an amount')).toBeVisible();
  await expect(page.getByRole('img', { name: 'Chart: Rent', exact: true })).toBeVisible();
  await page.getByRole('textbox').fill('1,5');
  await app.tap('Save in SQLite');
  await app.open(appUrl);
  await page.getByRole('tab', { name: 'Data' }).tap();
  await expect(page.getByRole('img', { name: 'Chart: Food, Rent' })).toBeVisible();
  const totals = await app.view({ type: 'RadCartesianChart' }).evaluate((element) => {
    const { bindingContext } = __nsweb.viewOf(element);
    return bindingContext.totals.map(({ total }) => total);
  });
  expect(totals).toEqual([1.5, 40]);
  expect(app.warnings.filter((text) => text.includes('no web implementation'))).toEqual([]);
});

test.describe('the device frame', () => {
  test.use({ viewport: { width: 1280, height: 920 }, hasTouch: false });

  test('has the same controls', async ({ page }) => {
    const server = await serve(['dev', join(ROOT, 'examples/plugins')]);
    try {
      await page.goto(server.url, { waitUntil: 'commit' });
      const app = page.frameLocator('#screen');
      await app.getByRole('tab', { name: 'Device' }).click({ timeout: 45_000 });
      await page.getByLabel('Location').fill('59.9, 10.7');
      await page.getByLabel('Next picture').setInputFiles(PICTURE);
      await page.getByLabel('Next barcode').fill('A-7');
      await page.getByLabel('Offline').check();
      for (const [name, status] of [
        ['Find me', 'At 59.9, 10.7'],
        ['Take a picture', 'Picture taken'],
        ['Check the network', 'Offline'],
        ['Scan', 'Scanned A-7'],
      ]) {
        await app.getByRole('button', { name }).click();
        await expect(app.getByText(status, { exact: true })).toBeVisible();
      }
      await app.getByRole('button', { name: 'Share' }).click();
      await expect(page.getByRole('region', { name: 'Sent out' })).toContainText('Scanned A-7');
      await expect(page.getByLabel('Next barcode')).toHaveValue('');
    } finally {
      server.stop();
    }
  });
});
