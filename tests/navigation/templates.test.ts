import { expect, test } from 'nsweb/testing';
import { LOOKS } from '../support/lab.ts';
import { template } from '../support/templates.ts';

const MENU_GLYPH = '\uf0c9';

for (const look of LOOKS) {
  const mode = look === 'ios' ? 'build' : 'dev';

  test.describe(`drawer-navigation-ts, ${mode}, ${look}`, () => {
    test.use({ ...template('drawer-navigation-ts'), look, mode });

    test('the drawer leads to every screen, and Back returns through them', async ({ app, page }) => {
      const screens = ['Browse', 'Search', 'Featured', 'Settings', 'Home'];
      // The theme's Sass computes this colour.
      await expect(
        page.getByText('User Name').locator('xpath=ancestor::*[contains(@class, "ns-layout")][1]'),
      ).toHaveCSS('background-color', 'rgb(242, 242, 242)');
      for (const name of screens) {
        await app.tap(MENU_GLYPH);
        await expect(app.view('User Name')).toBeInViewport();
        await app.tap(name);
        await expect(page.locator('header:visible')).toContainText(name);
        await expect(page.getByText('User Name')).toBeHidden();
      }
      for (const name of screens.slice(0, -1).reverse()) {
        await app.pressBack();
        await expect(page).toHaveTitle(name);
      }
      expect(app.warnings).toEqual([]);
    });
  });

  test.describe(`tab-navigation-ts, ${mode}, ${look}`, () => {
    test.use({ ...template('tab-navigation-ts'), look, mode });

    test('an item stays open in its tab while the others are visited', async ({ app, page }) => {
      await app.tap('Item 3');
      for (const name of ['Browse', 'Search']) {
        await app.tap(page.getByRole('tab', { name }));
        await expect(page.getByRole('tabpanel').getByText(name, { exact: true })).toBeVisible();
      }
      await app.tap(page.getByRole('tab', { name: 'Home' }));
      await expect(app.view('Description for Item 3')).toBeVisible();
      await app.tap(page.getByRole('button', { name: look === 'ios' ? 'Back' : /Back|Navigate up/ }));
      await expect(app.view('Item 1')).toBeVisible();
      expect(app.warnings).toEqual([]);
    });
  });
}
