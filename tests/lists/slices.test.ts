import fc from 'fast-check';
import { expect, radList, test } from './support.ts';

const itemTemplate = '<Label text="{{ name }}" height="{{ height }}" />';
const LISTS = {
  ListView: `<GridLayout><ListView id="list"><ListView.itemTemplate>${itemTemplate}</ListView.itemTemplate></ListView></GridLayout>`,
  RadListView: radList('', { itemTemplate }),
};

for (const [name, xml] of Object.entries(LISTS)) {
  test(`the visible rows of a ${name} are a slice of the data after any splices, scrolls and resizes`, async ({
    page,
    showList,
  }) => {
    await showList(xml, 0);
    const step = fc.oneof(
      fc.record({ at: fc.integer({ min: -50, max: 300 }), remove: fc.nat(60), add: fc.nat(60) }),
      fc.record({ scroll: fc.integer({ min: -2500, max: 2500 }) }),
      fc.record({ seek: fc.nat(300) }),
      fc.record({ height: fc.integer({ min: 100, max: 844 }), width: fc.integer({ min: 100, max: 390 }) }),
    );
    const play = async (frames) => {
      let serial = 0;
      const divider = list.typeName === 'ListView' ? 1 : 0;
      const make = (length) =>
        Array.from({ length }, () => ({ name: `n${serial++}`, height: 20 + ((serial * 37) % 120) }));
      list.items = globalThis.items = new ns.ObservableArray(make(200));
      // A filter sends a RadListView down its other path, on which it follows rows by their items.
      list.filteringFunction = frames[0].length % 2 ? () => true : undefined;
      const scroller = document.querySelector('.ns-list-scroller');
      for (const steps of frames) {
        for (const { at, remove, add, scroll, seek, height, width } of steps) {
          if (at !== undefined) items.splice(at, remove, ...make(add));
          if (scroll) scroller.scrollBy(0, scroll);
          if (seek !== undefined) list.scrollToIndex(seek);
          if (height) Object.assign(list, { height, width });
        }
        for (let frame = 0; frame < 2; frame++) await new Promise(requestAnimationFrame);
        const port = scroller.getBoundingClientRect();
        const rows = onScreen().sort((a, b) => a.top - b.top);
        const first = items.findIndex((item) => item.name === rows[0]?.text);
        const slice = [...items].slice(first, first + rows.length);
        const isRight =
          rows.every(
            (row, at) => row.text === slice[at]?.name && row.height === slice[at].height + divider,
          ) &&
          rows.every((row, at) => (at ? row.top === rows[at - 1].bottom : row.top <= port.top)) &&
          (rows.at(-1)?.bottom >= port.bottom || rows.length === items.length);
        if (!isRight) return { port, rows };
      }
    };
    const frames = fc.array(fc.array(step, { minLength: 1, maxLength: 3 }), { minLength: 8, maxLength: 8 });
    await fc.assert(
      fc.asyncProperty(frames, async (sample) => expect(await page.evaluate(play, sample)).toBeUndefined()),
      { seed: 5, numRuns: 10, endOnFailure: true },
    );
  });
}
