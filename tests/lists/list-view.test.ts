import { expect, test } from './support.ts';

const listView = (attributes = '', row = '<Label text="{{ name }}" height="{{ height }}" />') =>
  `<GridLayout id="page"><ListView id="list" ${attributes}>
    <ListView.itemTemplate>${row}</ListView.itemTemplate>
  </ListView></GridLayout>`;

test('rows take their own heights, and a tap reaches the list unless a view in the row keeps it', async ({
  page,
  showList,
  run,
  rows,
  logged,
}) => {
  const row =
    '<GridLayout columns="*, 90" height="{{ height }}"><Label text="{{ name }}" /><Button col="1" text="Go" /></GridLayout>';
  await showList(listView('separatorColor="red"', row), 100);
  await run(() => record('itemTap', ({ index, view }) => `${index} ${view.bindingContext.name}`));
  // Each has Android's divider after it.
  expect((await rows()).slice(0, 3).map(({ top, height }) => [top, height])).toEqual([
    [0, 31],
    [31, 61],
    [92, 91],
  ]);
  await page.getByText('item 2', { exact: true }).tap();
  await page.getByRole('button').first().tap();
  expect(await logged()).toEqual(['itemTap 2 item 2']);
  const separator = await page
    .getByRole('listitem')
    .first()
    .evaluate((item) => getComputedStyle(item, '::after').backgroundImage);
  expect(separator).toContain('rgb(255, 0, 0)');
});

test('takes arrays, item sources, templates with a selector, and views made in itemLoading', async ({
  show,
  showList,
  run,
  texts,
  rows,
}) => {
  await showList(
    `<ListView id="list" rowHeight="200" itemTemplateSelector="$index % 2 ? 'odd' : 'even'">
    <ListView.itemTemplates>
      <template key="even"><Label text="{{ 'even ' + name }}" /></template>
      <template key="odd"><Label text="{{ 'odd ' + name }}" /></template>
    </ListView.itemTemplates></ListView>`,
    3,
  );
  await run(() => items.unshift({ name: 'new' }));
  expect(await texts()).toEqual(['even new', 'odd item 0', 'even item 1', 'odd item 2']);
  expect((await rows())[1].top).toBe(201);
  await run(() => {
    items.getItem(0).name = 'changed';
    list.refresh();
  });
  expect((await texts())[0]).toBe('even changed');

  await show('<ListView id="list" />');
  await run(() => void (byId('list').items = ['a', '<b>', 0]));
  expect(await texts()).toEqual(['a', '<b>', '0']);
  await run(() => {
    byId('list').on('itemLoading', (args) => {
      args.view = Object.assign(new ns.Label(), { text: `made ${args.index}` });
    });
    byId('list').items = { length: 2, getItem: (index) => ({ index }) };
  });
  expect(await texts()).toEqual(['made 0', 'made 1']);
});

test('scrolls to an index, asks for more at the end, and lays out nothing around it', async ({
  showList,
  run,
  rows,
  logged,
}) => {
  await showList(listView(), 5000);
  await run(() => {
    record('loadMoreItems');
    const { onMeasure } = byId('page');
    byId('page').onMeasure = function (...specs) {
      log.push('page measured');
      onMeasure.apply(this, specs);
    };
    list.scrollToIndex(3000);
  });
  expect((await rows())[0]).toMatchObject({ text: 'item 3000', top: 0 });
  expect(await run(() => [2999, 3000].map((index) => list.isItemAtIndexVisible(index)))).toEqual([
    false,
    true,
  ]);
  await run(() => list.scrollToIndexAnimated(40));
  expect((await rows())[0]).toMatchObject({ text: 'item 40', top: 0 });
  expect(await logged()).toEqual([]);
  await run(() => list.scrollToIndex(99999));
  expect((await rows()).at(-1)).toMatchObject({ text: 'item 4999', bottom: 844 });
  expect(await logged()).toEqual(['loadMoreItems']);
  await expect(run(() => list.scrollToIndex('last'))).rejects.toThrow('needs the index of an item');
});

test('changes above the viewport move nothing', async ({ showList, run, rows }) => {
  await showList(listView(), 500);
  await run(() => list.scrollToIndex(200));
  await run(() => document.querySelector('.ns-list-scroller').scrollBy(0, 13));
  const before = await rows();
  for (const change of [
    () => items.unshift({ name: 'a', height: 300 }, { name: 'b', height: 10 }),
    () => void items.splice(20, 100),
    () => items.setItem(100, { name: 'tall', height: 500 }),
    () => void (list.items = [{ name: 'c', height: 70 }, ...items, { name: 'd', height: 70 }]),
  ]) {
    await run(change);
    expect(await rows()).toEqual(before);
  }
  await run(() => document.querySelector('.ns-list-scroller').scrollTo(0, 0));
  expect((await rows())[0]).toMatchObject({ text: 'c', top: 0 });
});

test('a template that throws is reported once, and the other rows stay', async ({
  app,
  showList,
  run,
  texts,
}) => {
  await showList(listView('rowHeight="200"'), 4);
  await run(() => {
    list.on('itemLoading', ({ index }) => {
      if (index % 2) throw new Error('No odd rows');
    });
    list.refresh();
  });
  expect(await texts()).toEqual(['item 0', '', 'item 2', '']);
  expect(app.errors.splice(0).map((error) => error.message)).toEqual(['No odd rows']);
});

test('sections have headers that stick, under a search field', async ({ page, showList, run, logged }) => {
  await showList(
    listView(`sectioned="true" stickyHeader="true" stickyHeaderHeight="30" rowHeight="50" showSearch="true"`),
    0,
  );
  await run(() => {
    list.stickyHeaderTemplate = `<Label text="{{ 'Part ' + title }}" />`;
    const section = (title, length) => ({
      title,
      items: Array.from({ length }, (_, at) => ({ name: title + at })),
    });
    list.items = [section('A', 60), section('B', 0), section('C', 60)];
    record('itemTap searchChange', (args) => args.text ?? `${args.section} ${args.index}`);
  });
  const top = async (text) => (await page.getByText(text, { exact: true }).boundingBox()).y;
  await run(() => list.scrollToIndex(41));
  expect([await top('Part A'), await top('A40')]).toEqual([56, 86]);
  await run(() => document.querySelector('.ns-list-scroller').scrollBy(0, 20 * 51 + 10));
  expect([await top('Part A'), await top('Part C')]).toEqual([46, 76]);
  await page.getByText('C1', { exact: true }).tap();
  await page.getByRole('searchbox').fill('c');
  expect(await logged()).toEqual(['itemTap 2 1', 'searchChange c']);
});

test('with no height of its own, a list is as long as its rows', async ({ showList, run, box }) => {
  await showList(
    '<StackLayout><ListView id="list" rowHeight="40" /><Label id="after" text="after" /></StackLayout>',
    2,
  );
  expect((await box('after'))[1]).toBe(2 * 41);
  await run(() => items.push('more'));
  expect((await box('after'))[1]).toBe(3 * 41);
});

test('the keyboard moves through the rows and taps them', async ({ page, showList, run, logged }) => {
  await showList(listView('accessibilityLabel="Things"'), 10_000);
  await run(() => record('itemTap'));
  const focused = page
    .getByRole('list', { name: 'Things' })
    .getByRole('listitem')
    .and(page.locator(':focus'));
  for (const key of ['Tab', 'ArrowDown', 'Enter', 'End', 'ArrowUp', 'Space']) await page.keyboard.press(key);
  expect(await logged()).toEqual(['itemTap 1', 'itemTap 9998']);
  await expect(focused).toBeInViewport();
  await expect(focused).toHaveAttribute('aria-posinset', '9999');
  await expect(focused).toHaveAttribute('aria-setsize', '10000');
  await run(() => void items.splice(9998, 1));
  await expect(focused).toHaveText('item 9999');
});
