import { fileURLToPath } from 'node:url';
import { withStoppedClock } from '../support/scenarios/motion.ts';
import { expect, test } from './support.ts';

const PICTURE = `data:image/svg+xml;base64,${btoa('<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>')}`;
const BOX = `<GridLayout id="box" width="300" height="300" rows="*, *">
  <Label id="words" text="Some words to select" /><Image id="picture" row="1" src="${PICTURE}" stretch="fill" />
</GridLayout>`;
const SCROLLER = `<ScrollView id="scroller"><StackLayout id="content">
  <Label height="300" /><GridLayout id="box" height="100"><Button id="button" text="Go" width="40" horizontalAlignment="left" /></GridLayout>
  <Label id="rest" height="2000" />
</StackLayout></ScrollView>`;

const scrolled = (page) =>
  page.evaluate(() => byId('scroller').verticalOffset + scrollY + visualViewport.offsetTop);

test('the slop is 8 dips, a double tap 300 ms, and a long press 500 ms', async ({
  app,
  page,
  show,
  listen,
  story,
}) => {
  await show(`<GridLayout>${BOX}</GridLayout>`);
  await listen('box', 'tap', 'longPress');
  await withStoppedClock(page, async (advance) => {
    for (const [x, expected] of [
      [7, ['box tap']],
      [9, []],
    ]) {
      await page.mouse.move(200, 350);
      await page.mouse.down();
      await page.mouse.move(200 + x, 350);
      await page.mouse.up();
      expect(await story()).toEqual(expected);
    }
    await page.mouse.down();
    await advance(499);
    expect(await story()).toEqual([]);
    await advance(1);
    await page.mouse.up();
    expect(await story()).toEqual(['box longPress 1']);

    await listen('box', 'doubleTap');
    for (const [gap, expected] of [
      [290, ['box doubleTap']],
      [310, ['box tap', 'box tap']],
    ]) {
      await page.mouse.click(200, 350);
      await advance(gap);
      await page.mouse.click(200, 350);
      await advance(1000);
      expect(await story()).toEqual(expected);
    }
  });
  await app.settle();
});

test.describe('at three device pixels to the dip', () => {
  test.use({ deviceScaleFactor: 3 });

  test('a swipe needs a distance and a speed of 100 device pixels', async ({ app, show, listen, story }) => {
    await show(`<GridLayout>${BOX}</GridLayout>`);
    await listen('box', 'swipe');
    await app.swipe({ id: 'box' }, 'right', { distance: 32 });
    await app.drag({ id: 'box' }, { x: 90 });
    for (const duration of [140, 100]) {
      const finger = await app.drag({ id: 'box' }, { x: 40 }, { duration: 32, release: false });
      await finger.moveBy({ x: 4 }, { duration });
      await finger.release({ flick: true });
      expect(await story()).toEqual(duration === 100 ? ['box swipe 1'] : []);
    }
    for (const direction of ['right', 'left', 'up', 'down'])
      await app.swipe({ id: 'box' }, direction, { distance: 35 });
    expect(await story()).toEqual([1, 2, 4, 8].map((direction) => `box swipe ${direction}`));
  });
});

test('a mouse and a pen pan and tap, with no selection and no drag-and-drop', async ({
  page,
  show,
  listen,
  story,
}) => {
  await show(`<GridLayout>${BOX}</GridLayout>`);
  await listen('box', 'pan', 'tap');
  const session = await page.context().newCDPSession(page);
  for (const [pointerType, y] of [
    ['mouse', 347],
    ['mouse', 500],
    ['pen', 500],
  ]) {
    const send = (type, x, clickCount) =>
      session.send('Input.dispatchMouseEvent', {
        type,
        x,
        y,
        clickCount,
        pointerType,
        button: 'left',
        buttons: type === 'mouseReleased' ? 0 : 1,
      });
    for (const count of [1, 2])
      for (const type of ['mousePressed', 'mouseReleased']) await send(type, 60, count);
    await send('mousePressed', 60, 1);
    for (const x of [80, 120, 160]) await send('mouseMoved', x, 0);
    expect(await story()).toEqual(['box tap', 'box tap', 'box pan 1', 'box pan 2']);
    await send('mouseReleased', 160, 1);
    expect(await story()).toEqual(['box pan 3']);
    expect(await page.evaluate(() => getSelection().toString())).toBe('');
  }
});

test('a vertical pan follows where nothing can scroll, or scrolling is turned off on touch', async ({
  app,
  page,
  show,
  box,
}) => {
  const setups = [
    () => void (byId('rest').height = 0),
    () => byId('box').on('touch', ({ action }) => (byId('scroller').isScrollEnabled = action === 'up')),
  ];
  for (const setup of setups) {
    await show(SCROLLER);
    await page.evaluate(() => byId('box').on('pan', ({ view, deltaY }) => (view.translateY = deltaY)));
    await page.evaluate(setup);
    await app.settle();
    await app.drag({ id: 'box' }, { y: -120 });
    expect([(await box('box'))[1], await scrolled(page)]).toEqual([180, 0]);
  }
});

test('a sideways wheel moves only the horizontal scroller inside a vertical one', async ({ page, show }) => {
  await show(
    SCROLLER.replace(
      /<Button.*?\/>/,
      '<ScrollView id="strip" orientation="horizontal"><Label width="2000" /></ScrollView>',
    ),
  );
  await page.mouse.move(200, 350);
  // A wheel goes to the scroller of the last frame that was shown, which a screenshot waits for.
  await page.screenshot();
  await page.mouse.wheel(120, 0);
  await expect.poll(() => page.evaluate(() => byId('strip').horizontalOffset)).toBe(120);
  expect(await scrolled(page)).toBe(0);
});

test.describe('the arbiter', () => {
  test.beforeEach(async ({ page, show }) => {
    await show(SCROLLER);
    await page.route('**/arbiter-under-test/*', (route) => {
      const name = route.request().url().split('/').pop();
      return route.fulfill({
        path: fileURLToPath(new URL(`../../dist/engine/gestures/${name}`, import.meta.url)),
      });
    });
    await page.evaluate(
      `import('/arbiter-under-test/index.js').then((engine) => void (globalThis.engine = engine))`,
    );
    await page.evaluate(() => {
      globalThis.enter = (id, name, options) =>
        engine.registerDrag(byId(id).nativeView, {
          axis: 'x',
          priority: engine.DragPriority[name],
          onStart: () => log.push(name),
          onEnd: () => log.push('end'),
          onCancel: () => log.push('cancel'),
          ...options,
        });
    });
  });

  test('gives a drag to swipe-back, then a row, then the drawer, and a tap to none', async ({
    app,
    page,
    listen,
    heard,
  }) => {
    await listen('button', 'tap');
    await page.evaluate(() => {
      globalThis.withdraw = [enter('scroller', 'swipeBack'), enter('content', 'row'), enter('box', 'drawer')];
    });
    await app.tap('Go');
    expect(await heard()).toMatchObject([{ eventName: 'tap' }]);
    for (let turn = 0; turn < 3; turn++) {
      await app.drag('Go', { x: 80 });
      await page.evaluate(() => withdraw.shift()());
    }
    expect(await heard()).toEqual(['swipeBack', 'end', 'row', 'end', 'drawer', 'end']);
  });

  test('gives a held row its drag, and a flick to the scroller', async ({ app, page, heard }) => {
    await page.evaluate(() => void enter('box', 'row', { holdMs: 400 }));
    await withStoppedClock(page, async (advance) => {
      const finger = await app.press({ id: 'box' });
      await advance(400);
      await finger.moveBy({ y: -150 });
      await finger.release();
      expect([await heard(), await scrolled(page)]).toEqual([['row', 'end'], 0]);
      await app.drag({ id: 'box' }, { y: -150 }, { release: false });
      await advance(400);
      expect(await heard()).toEqual([]);
      await expect.poll(() => scrolled(page)).toBeGreaterThan(100);
    });
  });
});
