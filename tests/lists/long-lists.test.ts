import { expect, radList, test } from './support.ts';

const ROW = '<StackLayout height="{{ height }}"><Label text="{{ name }}" /></StackLayout>';
const LISTS = {
  ListView: `<ListView id="list"><ListView.itemTemplate>${ROW}</ListView.itemTemplate></ListView>`,
  RadListView: radList('swipeActions="true"', { itemTemplate: ROW }),
};

test.use({ deviceScaleFactor: 3 });

for (const [name, xml] of Object.entries(LISTS)) {
  for (const count of [100_000, 1_000_000]) {
    test(`a ${name} of ${count} items reaches its last, and a fling leaves few nodes and no blank`, async ({
      app,
      page,
      showList,
      run,
      rows,
    }) => {
      await showList(xml, count);
      const expectFull = async () => {
        const shown = await rows();
        const first = Number(shown[0].text.slice(5));
        expect(shown.map((row) => row.text)).toEqual(shown.map((_, at) => `item ${first + at}`));
        const edges = [0, ...shown.flatMap((row) => [row.top, row.bottom]), 844];
        for (let at = 0; at < edges.length; at += 2) expect(edges[at + 1] - edges[at]).toBeLessThan(0.5);
        const nodeCount = await page.evaluate(() => {
          const walker = document.createTreeWalker(document);
          let nodes = 0;
          while (walker.nextNode()) nodes++;
          return nodes;
        });
        expect(nodeCount).toBeLessThan(600);
        return first;
      };
      await app.swipe({ x: 200, y: 700 }, 'up', { distance: 500, speed: 5 });
      expect(await expectFull()).toBeGreaterThan(15);
      await run(() => {
        const scroller = document.querySelector('.ns-list-scroller');
        scroller.scrollTop = scroller.scrollHeight;
      });
      await expectFull();
      expect((await rows()).at(-1).text).toBe(`item ${count - 1}`);
    });
  }
}

test('beyond the items, a list keeps at most 16 bytes for each', async ({ page, showList, run }) => {
  const count = 300_000;
  const session = await page.context().newCDPSession(page);
  const heapBytes = async () => {
    await session.send('HeapProfiler.collectGarbage');
    const { usedSize, backingStorageSize } = await session.send('Runtime.getHeapUsage');
    return usedSize + backingStorageSize;
  };
  await run(
    (length) =>
      void (globalThis.many = Array.from({ length }, (_, at) => ({ name: at, height: 40 + (at % 30) }))),
    count,
  );
  for (const [xml, prepare] of [
    [LISTS.ListView, () => {}],
    [
      LISTS.RadListView,
      () => {
        list.listViewLayout = new lv.ListViewStaggeredLayout();
        list.sortingFunction = (a, b) => (a.name > b.name ? -1 : 1);
        list.groupingFunction = (item) => Math.floor(item.name / 1000);
      },
    ],
  ]) {
    await showList(xml, 100);
    await run(prepare);
    const before = await heapBytes();
    await run(() => void (list.items = many));
    for (const index of [count / 2, count - 1]) await run((to) => list.scrollToIndex(to), index);
    await expect(page.getByText(String(count - 1))).toBeInViewport();
    expect(((await heapBytes()) - before) / count).toBeLessThan(16);
  }
});

test('a recycled row shows nothing of its last item: no text, and no picture while its own loads', async ({
  page,
  showList,
  run,
  texts,
}) => {
  const square = `data:image/svg+xml,<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>`;
  const itemTemplate = `<GridLayout height="60"><Image src="{{ picture }}" /><Label text="{{ detail.text }}" /></GridLayout>`;
  await page.route('**/late.png', () => {});
  await showList(radList('', { itemTemplate }), 0);
  await run((picture) => {
    const later = [{}, null, { picture: `${location.origin}/late.png`, detail: null }];
    list.items = Array.from({ length: 300 }, (_, at) =>
      at < 50 ? { picture, detail: { text: 'early' } } : later[at % 3],
    );
  }, square);
  await expect(page.locator('.ns-row img').first()).toBeVisible();
  await page.evaluate(() => list.scrollToIndex(200));
  expect(new Set(await texts())).toEqual(new Set(['']));
  await expect(page.locator('.ns-row img')).toHaveCount(0);
});
