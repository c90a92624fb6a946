import { expect, radList, test } from './support.ts';

const EVENTS = 'itemSwiping itemSwipeProgressStarted itemSwipeProgressChanged itemSwipeProgressEnded';
const ROW = '<Label id="main" text="{{ name }}" height="60" backgroundColor="white" />';
const ACTIONS = `<GridLayout columns="auto, *, auto">
  <StackLayout id="mark" padding="0 10"><Label text="Mark" width="60" /></StackLayout>
  <StackLayout id="remove" col="2" padding="0 10"><Label text="Remove" width="100" /></StackLayout>
</GridLayout>`;

const swipeList = (attribute = 'swipeActions', parts = {}) =>
  radList(`${attribute}="true"`, { itemTemplate: ROW, itemSwipeTemplate: ACTIONS, ...parts });

/** Runs in the page: tap to execute, as tutorials write it. */
function tapToExecute() {
  list.on('itemSwipeProgressStarted', ({ object, data }) => {
    const [mark, remove] = ['mark', 'remove'].map((id) => object.getViewById(id));
    data.swipeLimits.left = mark.getMeasuredWidth();
    data.swipeLimits.right = remove.getMeasuredWidth();
    data.swipeLimits.threshold = mark.getMeasuredWidth() / 2;
    for (const action of [mark, remove]) action.off('tap');
    mark.on('tap', (args) => {
      log.push(`mark ${args.object.bindingContext.name}`);
      list.notifySwipeToExecuteFinished();
    });
    remove.on('tap', (args) => items.splice(items.indexOf(args.object.bindingContext), 1));
  });
}

/** Runs in the page: the row goes all the way, returns, and is removed if it was let go far enough. */
function releaseToExecute() {
  list.on('itemSwipeProgressStarted', ({ data }) => (data.swipeLimits.threshold = list.getMeasuredWidth()));
  list.on('itemSwipeProgressEnded', ({ index, data }) => {
    if (data.x < -ns.Utils.layout.toDevicePixels(200)) items.splice(index, 1);
  });
}

const leftOf = async (app, text) => (await app.view(text).boundingBox()).x;

for (const ratio of [1, 3]) {
  test.describe(`at a pixel ratio of ${ratio}`, () => {
    test.use({ deviceScaleFactor: ratio });

    test('events come in order with their arguments, under both names, and can refuse', async ({
      app,
      showList,
      run,
      logged,
    }) => {
      for (const name of ['swipeActions', 'itemSwipe']) {
        await showList(swipeList(name), 30);
        await run((events) => {
          list.on('itemSwiping', (args) => (args.returnValue = args.index !== 3));
          for (const event of events.split(' '))
            list.on(event, ({ object, index, swipeView, mainView, data }) => {
              const views = swipeView && [swipeView.bindingContext.name, mainView.text];
              const isOwn = object === list && (!swipeView || object.getViewById('main') === mainView);
              log.push({ event, index, isOwn, views, ...structuredClone(data) });
            });
        }, EVENTS);
        await app.drag('item 3', { x: 100 });
        expect(await logged()).toEqual([{ event: 'itemSwiping', index: 3, isOwn: true }]);
        expect(await leftOf(app, 'item 3')).toBe(0);

        const finger = await app.drag('item 2', { x: -100, y: 12 }, { release: false });
        await expect.poll(() => leftOf(app, 'item 2')).toBe(-100);
        const [swiping, started, ...changes] = await logged();
        const [width, height] = [390 * ratio, 844 * ratio];
        const swipeLimits = { left: width, right: width, top: height, bottom: height, threshold: 0 };
        const common = { index: 2, isOwn: true, views: ['item 2', 'item 2'], swipeLimits };
        expect(swiping.event).toBe('itemSwiping');
        expect(started).toEqual({ event: 'itemSwipeProgressStarted', ...common });
        expect(changes.length).toBeGreaterThan(1);
        expect(new Set(changes.map(({ event }) => event))).toEqual(new Set(['itemSwipeProgressChanged']));
        expect(changes.at(-1)).toMatchObject({ ...common, x: -100 * ratio, y: 0 });
        await finger.release();
        await app.settle();
        expect((await logged()).at(-1)).toEqual({
          event: 'itemSwipeProgressEnded',
          ...common,
          x: -100 * ratio,
          y: 0,
        });
        expect(await leftOf(app, 'item 2')).toBe(-390);
      }
    });

    test('tap to execute: a row docks past the threshold, and an action closes or removes it', async ({
      app,
      showList,
      run,
      logged,
      texts,
    }) => {
      await showList(swipeList(), 30);
      await run(tapToExecute);
      await run(() => record('itemTap'));
      await app.drag('item 1', { x: 39 });
      expect(await leftOf(app, 'item 1')).toBe(0);
      await app.drag('item 1', { x: 41 });
      expect(await leftOf(app, 'item 1')).toBe(80);
      await app.tap('Mark');
      expect([await leftOf(app, 'item 1'), await logged()]).toEqual([0, ['mark item 1']]);

      await app.drag('item 1', { x: 60 });
      const finger = await app.drag('item 4', { x: -180 }, { release: false });
      await expect.poll(() => leftOf(app, 'item 4')).toBe(-120);
      await expect.poll(() => leftOf(app, 'item 1')).toBe(0);
      await finger.release();
      await app.settle();
      await app.tap('Remove');
      expect((await texts()).slice(3, 5)).toEqual(['item 3', 'item 5']);
      expect(await leftOf(app, 'item 5')).toBe(0);

      await app.drag('item 2', { x: 60 });
      await app.tap('item 2');
      expect([await leftOf(app, 'item 2'), await logged()]).toEqual([0, []]);
    });

    test('release to execute: a row travels the full width, and the app acts on where it was let go', async ({
      app,
      showList,
      run,
      texts,
    }) => {
      await showList(swipeList(), 30);
      await run(releaseToExecute);
      const finger = await app.drag('item 1', { x: -385 }, { at: { x: 388 }, release: false });
      await expect.poll(() => leftOf(app, 'item 1')).toBe(-385);
      await finger.moveBy({ x: 190 });
      await finger.release();
      await app.settle();
      expect(await leftOf(app, 'item 1')).toBe(0);
      await app.drag('item 1', { x: -205 }, { at: { x: 388 } });
      expect((await texts()).slice(0, 2)).toEqual(['item 0', 'item 2']);

      const broken = await app.drag('item 2', { x: -300 }, { at: { x: 388 }, release: false });
      await broken.cancel();
      await app.settle();
      expect(await leftOf(app, 'item 2')).toBe(0);
    });

    test('a stretching action follows the finger at once, and fills the gap of the docked row', async ({
      app,
      showList,
      run,
      box,
    }) => {
      await showList(swipeList(), 30);
      await run(() => {
        const { View, Utils } = ns;
        const exactly = (size) => Utils.layout.makeMeasureSpec(size, Utils.layout.EXACTLY);
        list.on(
          'itemSwipeProgressStarted',
          ({ data }) => (data.swipeLimits.left = Utils.layout.toDevicePixels(250)),
        );
        list.on('itemSwipeProgressChanged', ({ swipeView, mainView, data }) => {
          const action = swipeView.getViewById('mark');
          const size = View.measureChild(
            swipeView,
            action,
            exactly(data.x),
            exactly(mainView.getMeasuredHeight()),
          );
          View.layoutChild(swipeView, action, 0, 0, size.measuredWidth, size.measuredHeight);
          const drawn = action.nativeViewProtected.getBoundingClientRect().width;
          if (Math.abs(Utils.layout.toDevicePixels(drawn) - data.x) > 0.5) throw new Error('It shows late');
        });
      });
      const finger = await app.drag('item 1', { x: 150 }, { at: { x: 20 }, release: false });
      await app.settle();
      expect(await box('mark')).toEqual([0, 60, 150, 60]);
      await finger.release();
      await app.settle();
      expect(await box('mark')).toEqual([0, 60, 250, 60]);
    });

    test('a horizontal list swipes up and down', async ({ app, showList, run, logged }) => {
      const listViewLayout = '<lv:ListViewLinearLayout scrollDirection="Horizontal" itemWidth="100" />';
      await showList(
        swipeList('swipeActions', { listViewLayout, itemTemplate: '<Label text="{{ name }}" />' }),
        30,
      );
      await run((scale) => {
        list.on('itemSwipeProgressStarted', ({ data }) =>
          Object.assign(data.swipeLimits, { top: 70 * scale, bottom: 90 * scale }),
        );
        record('itemSwipeProgressEnded', ({ data }) => [data.x, data.y]);
      }, ratio);
      const finger = await app.drag('item 1', { y: 50 }, { release: false });
      await expect.poll(() => app.view('item 1').boundingBox()).toMatchObject({ x: 100, y: 50 });
      await finger.release();
      await app.drag('item 2', { y: -200 });
      expect(await app.view('item 2').boundingBox()).toMatchObject({ y: -90 });
      await app.drag('item 3', { x: -100 });
      expect(await run(() => list.getScrollOffset())).toBeGreaterThan(50);
      expect(await logged()).toEqual([
        `itemSwipeProgressEnded 0,${50 * ratio}`,
        `itemSwipeProgressEnded 0,${-90 * ratio}`,
      ]);
    });
  });
}

test('a swipe stays with its item when others come and go, and ends with it', async ({
  app,
  page,
  showList,
  run,
  logged,
  texts,
}) => {
  await showList(swipeList(), 300);
  await run(releaseToExecute);
  await run(() => record('itemSwipeProgressEnded'));
  const swipe = (text) => app.drag(text, { x: -250 }, { at: { x: 380 }, release: false });

  let finger = await swipe('item 3');
  await run(() => void items.splice(0, 2));
  await finger.release();
  await app.settle();
  expect([(await texts()).slice(0, 2), await logged()]).toEqual([
    ['item 2', 'item 4'],
    ['itemSwipeProgressEnded 1'],
  ]);

  for (const change of [
    () => void items.splice(1, 1),
    () => items.setItem(1, { name: 'other' }),
    () => void (list.items = globalThis.items = Array.from(items, ({ name }) => ({ name }))),
    () => void items.reverse(),
  ]) {
    finger = await swipe({ x: 380, y: 90 });
    await run(change);
    const length = await run(() => items.length);
    await finger.moveBy({ x: -20 });
    await finger.release();
    await app.settle();
    expect([await run(() => items.length), await logged()]).toEqual([length, []]);
    await expect(page.getByText('Remove')).toHaveCount(0);
  }
});

test('no recycled row keeps a swipe, and a drag along the list scrolls it', async ({
  app,
  page,
  showList,
  run,
  logged,
}) => {
  await showList(swipeList(), 300);
  await run(tapToExecute);
  const offsets = () =>
    page
      .locator('.ns-row > .ns-view')
      .evaluateAll((views) => views.filter((view) => view.getBoundingClientRect().x).length);
  await app.drag('item 1', { x: 60 });
  expect(await offsets()).toBe(1);
  await run(() => list.scrollToIndex(200));
  expect(await offsets()).toBe(0);
  await run(() => record('itemSwiping'));
  await app.drag('item 195', { x: 15, y: -200 });
  expect([await offsets(), await logged()]).toEqual([0, []]);
  expect(await run(() => list.getFirstVisiblePosition())).toBeGreaterThan(188);
});

test('the keyboard docks a row and runs its actions, or executes it with Enter', async ({
  app,
  page,
  showList,
  run,
  logged,
  texts,
}) => {
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
    await app.settle();
  };
  await showList(swipeList(), 30);
  await run(tapToExecute);
  await press('Tab', 'ArrowDown', 'ArrowRight');
  await expect(page.getByRole('button', { name: 'Mark' })).toBeFocused();
  await press('Enter', 'ArrowLeft', 'Escape');
  expect([await logged(), await leftOf(app, 'item 1')]).toEqual([['mark item 1'], 0]);
  await press('ArrowLeft', 'Enter');
  await expect(page.locator(':focus')).toHaveText('item 2');

  await showList(swipeList(), 30);
  await run(releaseToExecute);
  await press('Tab', 'ArrowLeft', 'ArrowRight', 'ArrowLeft', 'ArrowDown', 'ArrowLeft');
  expect([await leftOf(app, 'item 0'), await leftOf(app, 'item 1')]).toEqual([0, -390]);
  await press('Enter');
  expect((await texts()).slice(0, 2)).toEqual(['item 0', 'item 2']);
});
