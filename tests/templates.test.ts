import { expect, test } from 'nsweb/testing';
import { template } from './support/templates.ts';

for (const [name, mode, look] of [
  ['hello-world-ts', 'dev', 'android'],
  ['hello-world-ts', 'build', 'ios'],
  ['hello-world', 'build', 'android'],
]) {
  test.describe(`${name}, ${mode}, ${look}`, () => {
    test.use({ ...template(name), mode, look });

    test('tapping TAP counts down', async ({ app, page }) => {
      await expect(page.getByRole('heading', { name: 'My App' })).toBeVisible();
      await expect(app.view('42 taps left')).toBeVisible();
      await page.getByRole('button', { name: 'TAP' }).tap();
      await page.getByRole('button', { name: 'TAP' }).tap();
      await expect(page.getByText('40 taps left')).toBeVisible();
      // From the theme, by way of app.css.
      await expect(app.view('TAP')).toHaveCSS('background-color', 'rgb(48, 188, 255)');
      await expect(app.view('TAP')).toHaveCSS('font-size', '18px');
      expect(app.warnings).toEqual([]);
    });
  });
}

test.describe('blank-ts, dev, ios', () => {
  test.use({ ...template('blank-ts'), look: 'ios' });

  test('shows its page', async ({ app, page }) => {
    await expect(page.locator('header').getByText('Home')).toBeVisible();
    expect(await app.view({ type: 'Page' }).boundingBox()).toEqual({
      x: 0,
      y: 0,
      width: 390,
      height: 844,
    });
    expect(app.warnings).toEqual([]);
  });
});
