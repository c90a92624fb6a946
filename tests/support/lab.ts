// Fixtures for tests that write their own screen. In the page, the lab app offers `ns` (core), `byId`, `log`,
// `show(xml, css, exports)` and `definePage(name, xml, exports)`.
import { fileURLToPath } from 'node:url';
import { expect, test as base } from 'nsweb/testing';

export { expect };

export const LOOKS = ['android', 'ios'];

export function appPath(name) {
  return fileURLToPath(new URL(`../apps/${name}`, import.meta.url));
}

export const test = base.extend({
  appDir: appPath('lab'),

  /** Makes the markup the root view. */
  async show({ app, page }, use) {
    await use(async (xml, css = '') => {
      await page.evaluate((args) => show(...args), [xml, css]);
      await app.settle();
    });
  },

  /** Where the browser drew the view with this id: `[x, y, width, height]` in dips, to one decimal. */
  async box({ app }, use) {
    await use(async (id) => {
      const { x, y, width, height } = await app.view({ id }).boundingBox();
      return [x, y, width, height].map((length) => Math.round(length * 10) / 10 + 0);
    });
  },
});
