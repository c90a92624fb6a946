import { expect, radList, test } from './support.ts';

test('selects by tap, hold and code, and the selection stays with its items', async ({
  app,
  page,
  showList,
  run,
  logged,
}) => {
  await showList(radList('selectionBehavior="Press" itemSelectedBackgroundColor="red"'), 300);
  await run(() => {
    record('itemSelecting itemSelected itemDeselecting itemDeselected itemHold');
    list.on('itemSelecting', (args) => (args.returnValue = args.index !== 5));
  });
  const selected = page.locator('[aria-current]');
  for (const text of ['item 1', 'item 5', 'item 2']) await app.tap(text);
  expect((await logged()).join()).toBe(
    'itemSelecting 1,itemSelected 1,itemSelecting 5,itemSelecting 2,itemDeselected 1,itemSelected 2',
  );
  await expect(app.view('item 2')).toHaveCSS('background-color', 'rgb(255, 0, 0)');
  await run(() => {
    document.activeElement.blur();
    list.scrollToIndex(200);
  });
  await expect(selected).toHaveCount(0);
  await run(() => {
    items.shift();
    list.scrollToIndex(0);
    Object.assign(list, { multipleSelection: true, selectionBehavior: 'LongPress' });
  });
  await app.tap('item 3');
  await app.longPress('item 4');
  await page.getByRole('listitem').first().press('Shift+Enter');
  await expect(selected).toHaveText(['item 1', 'item 2', 'item 4']);
  expect((await logged()).slice(0, 3)).toEqual(['itemHold 3', 'itemSelecting 3', 'itemSelected 3']);
  const names = () => run(() => list.getSelectedItems().map((item) => item.name));
  await run(() => void items.splice(1, 1));
  expect(await names()).toEqual(['item 4', 'item 1']);
  await run(() => {
    list.selectAll();
    list.deselectItemAt(0);
  });
  expect(await names()).toHaveLength(297);
  await run(() => list.deselectAll());
  await expect(selected).toHaveCount(0);
});

test('reorders by holding, by a handle and by keys, and scrolls at the edge', async ({
  app,
  page,
  showList,
  run,
  texts,
  logged,
}) => {
  const itemTemplate = `<GridLayout columns="*, 60" height="60"><Label text="{{ name }}" /><lv:ReorderHandle col="1" /></GridLayout>`;
  await showList(radList('itemReorder="true"', { itemTemplate }), 100);
  await run(() => {
    record('itemReorderStarted itemReordered', ({ index, data }) => [index, data?.targetIndex]);
    list.on('itemReorderStarting', (args) => (args.returnValue = args.view.bindingContext.name !== 'item 5'));
  });
  const order = async () => (await texts()).slice(0, 5).join('').replaceAll('item ', '');
  let finger = await app.drag('item 0', { y: 130 }, { hold: 600, release: false });
  await expect.poll(() => app.view('item 0').boundingBox()).toMatchObject({ y: 130 });
  await finger.release();
  await app.settle();
  expect([await order(), await logged()]).toEqual(['12034', ['itemReorderStarted 0,', 'itemReordered 0,2']]);

  await run(() => void (list.reorderMode = 'Drag'));
  await app.drag({ x: 360, y: 270 }, { y: -120 });
  await app.drag({ x: 360, y: 330 }, { y: 120 });
  await page.getByRole('listitem').first().press('Alt+ArrowDown');
  await app.settle();
  expect(await order()).toBe('21403');
  await expect(page.locator(':focus')).toHaveText('item 1');
  await logged();

  finger = await app.drag({ x: 360, y: 30 }, { y: 70 }, { release: false });
  await run(() => void items.splice(1, 1));
  await finger.moveBy({ y: 100 });
  await finger.release();
  await app.settle();
  expect([await order(), await logged()]).toEqual(['14035', ['itemReorderStarted 0,']]);

  finger = await app.drag({ x: 360, y: 30 }, { y: 810 }, { release: false });
  await page.waitForFunction(() => items.findIndex((item) => item.name === 'item 1') > 18);
  await finger.release();
  await app.settle();
  await expect(app.view('item 1')).toBeInViewport();
  await app.drag({ x: 100, y: 600 }, { y: -100 });
  expect(await logged()).toHaveLength(2);
});
