// What the tests of lists share. In the page, `list` is the list and `items` its items.
import { appPath, expect, test as base } from '../support/lab.ts';

export { expect };

/** A RadListView, with rows 60 dips high unless `parts` has a template of its own. */
export function radList(attributes = '', parts = {}) {
  const all = { itemTemplate: '<Label text="{{ name }}" height="60" />', ...parts };
  const children = Object.entries(all).map(
    ([name, xml]) => `<lv:RadListView.${name}>${xml}</lv:RadListView.${name}>`,
  );
  return `<GridLayout xmlns:lv="lv"><lv:RadListView id="list" ${attributes}>${children.join('')}</lv:RadListView></GridLayout>`;
}

export const test = base.extend({
  appDir: appPath('list-lab'),

  /** Shows markup that has a list with the id `list`, and gives it `count` items `{ name, height }`. */
  async showList({ app, page }, use) {
    await use(async (xml, count, css = '') => {
      await page.evaluate(
        ([markup, length, styles]) => {
          show(markup, styles);
          globalThis.list = byId('list');
          const make = (_, index) => ({ name: `item ${index}`, height: 30 + ((index * 7) % 5) * 15 });
          list.items = globalThis.items = new ns.ObservableArray(Array.from({ length }, make));
          globalThis.record = (names, describe = (args) => args.index) => {
            for (const name of names.split(' '))
              list.on(name, (args) => log.push(`${name} ${describe(args) ?? ''}`.trim()));
          };
          /** The rows that the browser draws in the list's viewport, in the document's order. */
          globalThis.onScreen = () => {
            const scroller = document.querySelector('.ns-list-scroller');
            const port = scroller.getBoundingClientRect();
            return [...scroller.firstChild.querySelectorAll(':scope > .ns-row')]
              .map((row) => ({ text: row.innerText, ...row.getBoundingClientRect().toJSON() }))
              .filter((row) => row.bottom > port.top && row.top < port.bottom)
              .filter((row) => row.right > port.left && row.left < port.right);
          };
        },
        [xml, count, css],
      );
      await app.settle();
    });
  },

  /** Runs a function in the page, and waits for what it started. */
  async run({ app, page }, use) {
    await use(async (work, argument) => {
      const result = await page.evaluate(work, argument);
      await app.settle();
      return result;
    });
  },

  async rows({ page }, use) {
    await use(() => page.evaluate(() => onScreen()));
  },

  async texts({ rows }, use) {
    await use(async () => (await rows()).map((row) => row.text));
  },

  /** Empties the page's log, and returns what it held. */
  async logged({ page }, use) {
    await use(() => page.evaluate(() => log.splice(0)));
  },
});
