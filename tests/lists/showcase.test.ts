import { fileURLToPath } from 'node:url';
import { expect, test } from 'nsweb/testing';
import { expectAccessibleInBothSchemes } from '../support/axe.ts';

test.use({ appDir: fileURLToPath(new URL('../../examples/showcase', import.meta.url)), mode: 'build' });

test('the reading list executes by tap, by release and by a stretching action', async ({ app, page }) => {
  const rows = page.getByRole('list', { name: 'Articles' }).getByRole('listitem');
  await app.tap('Reading list');
  await app.drag(rows.first(), { x: 70 });
  await expectAccessibleInBothSchemes(page);
  await app.tap('Read');
  await expect(rows.first()).toContainText('Nature · Read');

  await page.getByText('Release').tap();
  await app.drag(rows.first(), { x: -100 });
  await expect(rows.first()).toContainText('moss');
  await app.drag(rows.first(), { x: -160 });
  await expect(rows.first()).toContainText('signposts');

  await page.getByText('Stretch', { exact: true }).tap();
  const finger = await app.drag(rows.first(), { x: -150 }, { release: false });
  await app.settle();
  expect(await app.view({ id: 'remove' }).boundingBox()).toMatchObject({ x: 240, width: 150 });
  await finger.release();
  await rows.nth(1).press('ArrowLeft');
  await app.settle();
  await page.keyboard.press('Enter');
  await app.settle();
  await expect(rows.nth(1)).toContainText('bread');
  await app.drag(rows.first(), { y: 200 });
  await expect(rows.first()).toContainText('moss');
  expect(app.warnings).toEqual([]);
});

test('the long list reaches its last row by a button and by keys', async ({ app, page }) => {
  await app.tap('Long list');
  await expectAccessibleInBothSchemes(page);
  await app.tap('Last');
  await expect(app.view('100,000')).toBeInViewport();
  await app.tap('Middle');
  await page.getByRole('button', { name: 'Last' }).focus();
  for (const key of ['Tab', 'ArrowUp']) await page.keyboard.press(key);
  await expect(page.locator(':focus')).toHaveText('49,999Prime');
  await page.keyboard.press('End');
  await expect(page.locator(':focus')).toContainText('100,000');
  expect(app.warnings).toEqual([]);
});
