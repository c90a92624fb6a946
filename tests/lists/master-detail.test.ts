import { expect, test } from 'nsweb/testing';
import { LOOKS } from '../support/lab.ts';
import { solidPng } from '../support/png.ts';
import { template } from '../support/templates.ts';

/** The template's photographs are on another site, and this stands in for them. */
const PHOTO =
  '<svg xmlns="http://www.w3.org/2000/svg" width="60" height="40"><path d="M0 0h60v40H0z" fill="teal"/></svg>';

for (const look of LOOKS) {
  test.describe(look, () => {
    test.use({
      ...template('master-detail-ts'),
      look,
      mode: look === 'ios' ? 'build' : 'dev',
      async page({ page }, use) {
        await page.route(/^https:/, (route) => route.fulfill({ contentType: 'image/svg+xml', body: PHOTO }));
        await use(page);
      },
    });

    test('the master-detail template goes through list, detail and edit, and picks an image', async ({
      app,
      page,
    }) => {
      await app.tap('Ford KA');
      await app.tap('Edit');
      await page.getByRole('textbox').fill('Ford KB');

      const [addIcon, removeIcon] = [app.view('\uf030'), app.view('\uf2ed')];
      await app.tap(removeIcon);
      await expect(app.view('Image field is required')).toBeVisible();
      const chooser = page.waitForEvent('filechooser');
      await app.tap(addIcon);
      await (await chooser).setFiles({ name: 'car.png', mimeType: 'image/png', buffer: solidPng(40, 40) });
      await expect(app.view('Image field is required')).toBeHidden();
      await expect(removeIcon.locator('../..')).toHaveCSS('background-image', /data:image/);

      await app.tap('Automatic');
      await app.tap(page.getByRole('dialog').getByText('Manual'));
      await expect(page.getByRole('dialog')).toHaveCount(0);
      await expect(app.view('Manual')).toBeVisible();
      await app.tap('Done');
      await page.getByRole('button', { name: 'Ok' }).tap();
      await expect(page.getByRole('listitem').filter({ hasText: 'BMW 5 Series' })).toBeVisible();
      expect(app.warnings).toEqual([]);
    });
  });
}
