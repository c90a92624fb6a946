import { expect, test } from './support.ts';

const collection = (attributes, row = '<Label text="{{ name }}" />') =>
  `<GridLayout xmlns:cv="cv"><cv:CollectionView id="list" ${attributes}>
    <cv:CollectionView.itemTemplate>${row}</cv:CollectionView.itemTemplate>
  </cv:CollectionView></GridLayout>`;

test('a CollectionView sizes its cells by columns, rows and spans, in any direction', async ({
  showList,
  run,
  rows,
}) => {
  await showList(collection('colWidth="33.3%" rowHeight="100"'), 100);
  const cells = async () =>
    (await rows())
      .slice(0, 3)
      .map(({ x, y, width, height }) => [x, y, width, height].join())
      .join(' ');
  expect(await cells()).toBe('0,0,130,100 130,0,130,100 260,0,130,100');
  await run(() => void (list.spanSize = (_, index) => (index === 0 ? 2 : 1)));
  expect(await cells()).toBe('0,0,260,100 260,0,130,100 0,100,130,100');
  await run(() => void Object.assign(list, { spanSize: undefined, colWidth: '100%', reverseLayout: true }));
  expect(await cells()).toBe('0,744,390,100 0,644,390,100 0,544,390,100');
  await run(
    () =>
      void Object.assign(list, { reverseLayout: false, itemOverlap: (_, index) => [index && -20, 0, 0, 0] }),
  );
  expect(await run(() => list.getViewForItemAtIndex(2).getLocationInWindow().y)).toBe(160);
  await run(
    () =>
      void Object.assign(list, {
        itemOverlap: undefined,
        orientation: 'horizontal',
        colWidth: 150,
        rowHeight: '50%',
      }),
  );
  expect(await cells()).toBe('0,0,150,422 0,422,150,422 150,0,150,422');
});

test('a CollectionView tells of taps, scrolling and its end, and scrolls from code', async ({
  app,
  showList,
  run,
  logged,
}) => {
  await showList(collection('rowHeight="100" loadMoreThreshold="3"'), 100);
  await run(() => record('itemTap loadMoreItems scrollEnd', (args) => args.item?.name ?? args.scrollOffset));
  await app.tap('item 2');
  await run(() => list.scrollToOffset(250, true));
  expect(
    await run(() => [list.scrollOffset, list.findFirstVisibleItemIndex(), list.findLastVisibleItemIndex()]),
  ).toEqual([250, 2, 10]);
  await run(() => list.scrollToIndex(97, false, cv.SnapPosition.END));
  expect(await logged()).toEqual(['itemTap item 2', 'scrollEnd 250', 'loadMoreItems', 'scrollEnd 8956']);
  await run(() => void (list.isScrollEnabled = false));
  await app.drag('item 92', { y: 200 });
  expect(await run(() => list.scrollOffset)).toBe(8956);
});

test("a CollectionView's grid is reordered by holding, or from the app's own handler", async ({
  app,
  showList,
  run,
  texts,
  logged,
}) => {
  await showList(
    collection('colWidth="130" rowHeight="100" reorderEnabled="true" reorderLongPressEnabled="true"'),
    6,
  );
  await run(() => {
    record('itemReordered', ({ index, data, item }) => [item.name, index, data.targetIndex]);
    list.on('itemReorderCheck', (args) => (args.returnValue = args.data.targetIndex !== 5));
  });
  const order = async () => (await texts()).join('').replaceAll('item ', '');
  await app.drag('item 0', { x: 130, y: 100 }, { hold: 600 });
  expect([await order(), await logged()]).toEqual(['123405', ['itemReordered item 0,0,4']]);
  await run(() => {
    list.getViewForItemAtIndex(3).on('touch', ({ action }) => action === 'down' && list.startDragging(3));
  });
  await app.drag('item 4', { x: 260 });
  expect([await order(), await logged()]).toEqual(['123045', ['itemReordered item 4,3,4']]);
});

test('PullToRefresh refreshes a list that is at its top, until the app says that it is done', async ({
  app,
  page,
  showList,
  run,
  logged,
}) => {
  await showList(
    `<GridLayout xmlns:pull="pull"><pull:PullToRefresh id="pull" indicatorColor="red"><ListView id="list" rowHeight="60" /></pull:PullToRefresh></GridLayout>`,
    100,
  );
  await run(() => {
    byId('pull').on('refresh', ({ object }) => log.push(object.refreshing));
    list.scrollToIndex(20);
  });
  const indicator = page.getByRole('button', { name: 'Refresh' });
  await app.drag({ x: 100, y: 100 }, { y: 200 });
  await run(() => list.scrollToIndex(0));
  await app.drag({ x: 100, y: 100 }, { y: 200 });
  expect(await logged()).toEqual([true]);
  await expect(indicator.locator('.ns-spinner')).toHaveCSS('border-left-color', 'rgb(255, 0, 0)');
  await run(() => void (byId('pull').refreshing = false));
  await expect(indicator).not.toBeInViewport();
  await run(() => void (byId('pull').refreshing = true));
  await expect(indicator).toBeInViewport();
});
