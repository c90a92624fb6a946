import { expect, radList, test } from './support.ts';

const ENDS = {
  headerItemTemplate: '<Label id="header" text="{{ title }}" height="40" />',
  footerItemTemplate: '<Label id="footer" text="end" height="40" />',
};

test('filters, sorts and groups between a header and a footer, and speaks of items by their own index', async ({
  app,
  page,
  showList,
  run,
  texts,
  logged,
}) => {
  await showList(radList('enableCollapsibleGroups="true"', ENDS), 8);
  await run(() => {
    const numberOf = (item) => Number(item.name.slice(5));
    list.bindingContext = { title: 'top' };
    list.filteringFunction = (item) => numberOf(item) > 2;
    list.sortingFunction = (a, b) => numberOf(a) - numberOf(b);
    list.groupingFunction = (item) => (numberOf(item) % 2 ? 'odd' : 'even');
    record('itemTap', ({ index, groupIndex, view }) => [index, groupIndex, view.text]);
  });
  const shown = async () => (await texts()).join(' ').replaceAll('item ', '');
  expect(await shown()).toBe('top odd 7 5 3 even 6 4 end');
  await app.tap('item 4');
  await app.tap('top');
  await app.tap('odd');
  expect([await shown(), await logged()]).toEqual(['top odd even 6 4 end', ['itemTap 4,1,item 4']]);
  await expect(page.getByRole('button', { name: 'odd' })).toHaveAttribute('aria-expanded', 'false');
  await app.tap('odd');
  await run(() => void items.splice(5, 2, { name: 'item 10' }));
  expect(await shown()).toBe('top even 10 4 odd 7 3 end');
  await run(() => {
    list.filteringFunction = list.groupingFunction = undefined;
    list.footerItemTemplate = '<Label text="fin" />';
    list.sortingFunction = () => {
      throw new Error('No order');
    };
  });
  expect(await shown()).toBe('top 0 1 2 3 4 10 7 fin');
  expect(app.errors.splice(0).map((error) => error.message)).toEqual(['No order']);

  await run(() => {
    list.sortingFunction = undefined;
    list.suspendUpdates();
    items.splice(0, 5);
    list.resumeUpdates(true);
  });
  expect(await shown()).toBe('top 10 7 fin');
});

test('an edit above the viewport of a grouped list moves nothing', async ({ showList, run, rows }) => {
  await showList(radList('', ENDS), 400);
  expect(await run(() => byId('footer').text)).toBe('end');
  await run(() => {
    list.groupingFunction = (item) => item.height;
    list.scrollToIndex(202, false, 'Start');
  });
  const before = await rows();
  expect(before[0]).toMatchObject({ text: 'item 202', top: 0 });
  await run(() => {
    items.splice(0, 7);
    items.push({ name: 'new', height: 30 });
  });
  expect(await rows()).toEqual(before);
  expect(await run(() => list.getFirstVisiblePosition())).toBe(195);
});

test('lays items out in a line, a grid or staggered lanes, in both directions', async ({
  showList,
  run,
  rows,
}) => {
  const itemTemplate = '<Label text="{{ name }}" minWidth="{{ height * 2 }}" minHeight="{{ height }}" />';
  await showList(radList('', { itemTemplate }), 100);
  const corners = async (kind, settings) => {
    await run(
      ([name, values]) => void (list.listViewLayout = Object.assign(new lv[name](), values)),
      [`ListView${kind}Layout`, settings],
    );
    return (await rows())
      .slice(0, 4)
      .map(({ x, y }) => `${x},${y}`)
      .join(' ');
  };
  const scrollDirection = 'Horizontal';
  expect(await corners('Linear', { itemHeight: 50 })).toBe('0,0 0,50 0,100 0,150');
  expect(await corners('Linear', { scrollDirection })).toBe('0,0 60,0 180,0 360,0');
  expect(await corners('Grid', { spanCount: 3 })).toBe('0,0 130,0 260,0 0,90');
  expect(await corners('Grid', { scrollDirection })).toBe('0,0 0,422 120,0 120,422');
  expect(await corners('Staggered', { scrollDirection })).toBe('0,0 0,422 60,0 120,422');
  expect(await corners('Staggered', {})).toBe('0,0 195,0 0,30 195,60');
  await run(() => {
    list.listViewLayout.spanCount = 3;
    list.headerItemTemplate = '<Label text="top" height="40" />';
  });
  expect((await rows()).slice(0, 2)).toMatchObject([
    { text: 'top', width: 390 },
    { y: 40, width: 130 },
  ]);
});

test('scrolls by its methods, and tells of scrolling', async ({ app, showList, run, rows, logged }) => {
  await showList(radList(), 1000);
  await run(() => record('scrollStarted scrolled scrollDragEnded scrollEnded', () => ''));
  await app.drag('item 8', { y: -200 });
  expect([...new Set(await logged())]).toEqual([
    'scrollStarted',
    'scrolled',
    'scrollDragEnded',
    'scrollEnded',
  ]);
  const topOf = async (text) => (await rows()).find((row) => row.text === text).top;
  for (const [mode, top] of [
    ['Auto', 784],
    ['Start', 0],
    ['Auto', 0],
    ['Center', 392],
    ['End', 784],
  ]) {
    await run((snap) => list.scrollToIndex(500, snap === 'Center', snap), mode);
    expect(await topOf('item 500')).toBe(top);
  }
  await run(() => list.scrollToIndex(0));
  await run(() => list.scrollWithAmount(130, true));
  expect(await run(() => [list.getScrollOffset(), list.getFirstVisiblePosition()])).toEqual([130, 2]);
  await expect(run(() => list.scrollWithAmount('far'))).rejects.toThrow('needs a distance');
});

for (const look of ['android', 'ios']) {
  test.describe(look, () => {
    test.use({ look });

    test('pulls to refresh from the top only, and from the keyboard', async ({
      app,
      page,
      showList,
      run,
      logged,
    }) => {
      await showList(radList('pullToRefresh="true"'), 100);
      await run(() => record('pullToRefreshInitiated'));
      const indicator = page.getByRole('button', { name: 'Refresh' });
      await app.drag('item 1', { y: 100 });
      await app.drag('item 8', { y: -300 });
      await app.drag('item 8', { y: 200 });
      expect(await logged()).toEqual([]);
      await expect(indicator).not.toBeInViewport();
      await run(() => list.scrollToIndex(0));
      for (let pull = 0; pull < 2; pull++) await app.drag('item 1', { y: 200 });
      expect(await logged()).toEqual(['pullToRefreshInitiated']);
      await expect(indicator).toBeInViewport();
      expect((await app.view('item 0').boundingBox()).y).toBe(look === 'ios' ? 64 : 0);
      await run(() => list.notifyPullToRefreshFinished());
      await expect(indicator).not.toBeInViewport();
      await indicator.press('Enter');
      expect(await logged()).toEqual(['pullToRefreshInitiated']);
    });
  });
}

test('loads on demand, near the end or by its button, until told that there is no more', async ({
  app,
  page,
  showList,
  run,
  logged,
}) => {
  const loadOnDemandItemTemplate = '<Label text="Wait" height="40" />';
  await showList(
    radList('loadOnDemandMode="Auto" loadOnDemandBufferSize="3"', { loadOnDemandItemTemplate }),
    40,
  );
  await run(() => record('loadMoreDataRequested', () => items.length));
  await run(() => list.scrollToIndex(35));
  expect(await logged()).toEqual([]);
  await run(() => list.scrollToIndex(36));
  await run(() => list.scrollToIndex(39, false, 'Start'));
  await expect(app.view('Wait')).toBeInViewport();
  await run(() => {
    items.push({ name: 'more' });
    list.notifyAppendItemsOnDemandFinished(1, false);
  });
  await run(() => list.notifyLoadOnDemandFinished(true));
  expect(await logged()).toEqual(['loadMoreDataRequested 40', 'loadMoreDataRequested 41']);
  await expect(app.view('Wait')).toHaveCount(0);

  await showList(radList('loadOnDemandMode="Manual"'), 3);
  await run(() => record('loadMoreDataRequested', () => items.length));
  await app.tap('Load more');
  await expect(page.getByRole('progressbar')).toBeVisible();
  await run(() => list.notifyLoadOnDemandFinished());
  await expect(app.view('Load more')).toBeVisible();
  expect(await logged()).toEqual(['loadMoreDataRequested 3']);
});

test('items come and go with their animations, and a leaving one takes no taps', async ({
  app,
  page,
  showList,
  run,
  texts,
  logged,
}) => {
  const listViewLayout =
    '<lv:ListViewLinearLayout itemInsertAnimation="Scale" itemDeleteAnimation="Slide" />';
  await showList(radList('', { listViewLayout }), 4);
  const playing = await page.evaluate(async () => {
    record('itemTap', ({ view }) => view.text);
    items.splice(1, 1);
    items.push({ name: 'new' });
    await new Promise(requestAnimationFrame);
    const animations = document.getAnimations();
    for (const animation of animations) animation.pause();
    return animations.map(({ effect }) => {
      const [{ scale, translate, computedOffset }] = effect.getKeyframes();
      return `${effect.target.innerText}: ${computedOffset ? 'to' : 'from'} ${scale ?? translate}`;
    });
  });
  expect(playing.toSorted()).toEqual([
    'item 1: to 100%',
    'item 2: from 0px 60px',
    'item 3: from 0px 60px',
    'new: from 0.3',
  ]);
  await app.tap({ x: 100, y: 90 });
  expect(await logged()).toEqual([]);
  await run(() => {
    items.splice(1, 1);
    for (const animation of document.getAnimations()) animation.play();
  });
  expect(await texts()).toEqual(['item 0', 'item 3', 'new']);
});

test('gives its wrappers the loader and the events that they render by', async ({ show, run, logged }) => {
  await show('<GridLayout xmlns:lv="lv"><lv:RadListView id="list" /></GridLayout>');
  await run(() => {
    const list = (globalThis.list = byId('list'));
    const label = (text) => Object.assign(new ns.Label(), { text });
    list.itemViewLoader = (part) => (part === 'HeaderView' ? label('top') : undefined);
    list.nativeScriptViewAdded = (parent, child) => log.push(`added ${child.parent === parent}`);
    list.on('itemLoadingInternal', (args) => (args.view = label(`made ${args.view.bindingContext}`)));
    list.on('itemReappearingInternal', ({ view }) => log.push(`attached ${view.text}`));
    list.on('itemDisposingInternal', ({ view }) =>
      log.push(`disposed ${view.text}`, view.parent.removeChild(view)),
    );
    list.on('dataPopulated', () => log.push('populated'));
    list.items = ['a'];
  });
  expect(await run(() => document.querySelector('.ns-list').innerText)).toBe('top\nmade a');
  await show('<Label />');
  expect((await logged()).filter(Boolean)).toEqual([
    'populated',
    'attached made a',
    'added true',
    'disposed made a',
  ]);
});
