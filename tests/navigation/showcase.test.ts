import AxeBuilder from '@axe-core/playwright';
import { join } from 'node:path';
import { expect, test } from 'nsweb/testing';
import { ROOT } from '../support/apps.ts';

test.use({ appDir: join(ROOT, 'examples/showcase'), mode: 'build' });

for (const colorScheme of ['light', 'dark']) {
  test.describe(colorScheme, () => {
    test.use({ colorScheme });

    test('the navigation screens are worked from the keyboard, and pass axe', async ({ app, page }) => {
      test.slow();
      /** Reaches a control by Tab alone, and presses it. */
      const press = async (role, name) => {
        const control = page.getByRole(role, { name }).and(page.locator(':focus'));
        for (let stops = 0; (await control.count()) === 0; stops++) {
          expect(stops, `Tab never reached ${name}`).toBeLessThan(30);
          await page.keyboard.press('Tab');
        }
        await page.keyboard.press('Enter');
        await app.settle();
      };
      const audit = async () => {
        const axe = new AxeBuilder({ page })
          .setLegacyMode()
          .withTags(['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa']);
        const { violations } = await axe.analyze();
        expect.soft(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
      };

      await press('button', 'Open the menu');
      await audit();
      await press('link', 'Tabs');
      await press('button', 'Ember');
      await press('tab', 'Warm');
      for (const key of ['ArrowRight', 'Enter']) await page.keyboard.press(key);
      await expect(page).toHaveTitle('Cool');
      await audit();
      await press('button', 'Close');

      await press('button', 'Split screen');
      await press('button', 'Cobalt');
      await expect(page.getByRole('heading')).toHaveText(['Split screen', 'Warm', 'Cobalt']);
      await audit();
      await app.pressBack();
      await app.pressBack();

      await press('button', 'Transitions');
      await audit();
      await press('button', 'custom');
      await expect(page).toHaveTitle('Clay');
      await app.pressBack();
      await app.pressBack();

      await press('button', 'Modal');
      await press('button', 'Pick a colour');
      await expect(page.getByRole('dialog', { name: 'Earth' })).toBeVisible();
      await press('button', 'Pine');
      await expect(page.getByTestId('picked')).toHaveText('Pine');
      await audit();
      expect(app.warnings).toEqual([]);
    });
  });
}

test('Forward leads back into a Frame that is inside a page', async ({ app, page }) => {
  for (const screen of ['Tabs', 'Split screen']) {
    await app.tap(app.view(screen).filter({ visible: true }));
    await app.tap('Cherry');
    for (const move of ['goBack', 'goBack', 'goForward', 'goForward']) {
      await page[move]();
      await app.settle();
    }
    await expect(page).toHaveTitle('Cherry');
    await app.pressBack();
    await app.pressBack();
  }
});
