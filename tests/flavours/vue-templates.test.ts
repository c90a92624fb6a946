import { expect, test } from 'nsweb/testing';
import { loadedBytes } from '../support/download.ts';
import { templateOn } from '../support/installs.ts';
import { isShown } from './vue-support.ts';

const TABS_BUDGET_BYTES = 197_500;
const MENU_GLYPH = '\uf0c9';

test.describe('tab-navigation-vue, built', () => {
  test.use({ ...templateOn('vue3', 'tab-navigation-vue'), mode: 'build', look: 'ios' });

  test('an item opens with its props, and stays open while another tab is visited', async ({ app, page }) => {
    expect(await loadedBytes(page)).toBeLessThanOrEqual(TABS_BUDGET_BYTES);
    await app.tap('Item 3');
    await app.tap(page.getByRole('tab', { name: 'Browse' }));
    await expect(page.getByRole('tabpanel')).toContainText('Browse');
    await app.tap(page.getByRole('tab', { name: 'Home' }));
    // Tailwind's text-lg.
    await expect(app.view('Description for Item 3')).toHaveCSS('font-size', '18px');
    await app.pressBack();
    await expect(app.view('Item 1')).toBeVisible();
    expect(app.warnings).toEqual([]);
  });
});

test.describe('drawer-navigation-vue, in development', () => {
  test.use(templateOn('vue3', 'drawer-navigation-vue'));

  test('ui-drawer opens by button and by drag, and closes by Back, Escape and drag', async ({
    app,
    page,
  }) => {
    const menu = page.getByRole('dialog');
    for (const close of [() => app.pressBack(), () => page.keyboard.press('Escape')]) {
      await app.tap(MENU_GLYPH);
      await expect(app.view('User Name', menu)).toBeInViewport();
      await close();
      await expect(isShown(app, 'User Name')).toHaveCount(0);
    }

    await app.drag({ x: 150, y: 500 }, { x: 150 });
    await expect(isShown(app, 'User Name')).toHaveCount(0);
    const finger = await app.drag({ x: 10, y: 500 }, { x: 250 }, { release: false });
    const { x, width } = await menu.boundingBox();
    expect(x + width).toBe(250);
    await finger.release();
    await app.settle();
    expect((await menu.boundingBox()).x).toBe(0);
    await app.drag({ x: 330, y: 500 }, { x: -280 });
    await expect(menu).toBeHidden();
    expect(app.warnings).toEqual([]);
  });
});
