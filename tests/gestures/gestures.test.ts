import { expect, test } from './support.ts';

const BOX = `<AbsoluteLayout id="root">
  <GridLayout id="box" left="50" top="200" width="300" height="300" backgroundColor="teal">
    <Button id="button" text="Button" verticalAlignment="bottom" height="50" />
  </GridLayout>
</AbsoluteLayout>`;

const LIST = `<ScrollView id="scroller"><StackLayout>
  <Label height="300" /><GridLayout id="row" height="100"><Label id="inner" width="100" /></GridLayout><Label height="2000" />
</StackLayout></ScrollView>`;

test('a tap says where it was, reaches ancestors, and stops at a control', async ({
  app,
  page,
  show,
  listen,
  heard,
  story,
}) => {
  await show(BOX);
  for (const id of ['box', 'root', 'button']) await listen(id, 'tap');
  await app.tap({ id: 'box' }, { at: { x: 20, y: 30 } });
  expect(await heard()).toEqual([
    { id: 'box', eventName: 'tap', x: 20, y: 30 },
    { id: 'root', eventName: 'tap', x: 70, y: 230 },
  ]);
  await app.tap('Button');
  expect(await story()).toEqual(['button tap']);

  await page.evaluate(() => Object.assign(byId('box'), { rotate: 90, scaleX: 0.5, scaleY: 0.5 }) && 0);
  await page.mouse.click(200, 400);
  expect((await heard())[0]).toMatchObject({ id: 'box', x: 250, y: 150 });
});

test('Enter and Space tap the focused view', async ({ page, show, listen, story }) => {
  await show(BOX);
  await listen('box', 'tap');
  await page.evaluate(() => {
    byId('box').nativeView.tabIndex = 0;
    byId('box').focus();
  });
  for (const key of ['Enter', 'Space', 'a', 'Tab', 'Enter']) await page.keyboard.press(key);
  expect(await story()).toEqual(['box tap', 'box tap']);
});

test('a double tap is no tap, and a long press is one longPress and no tap', async ({
  app,
  page,
  show,
  listen,
  story,
}) => {
  await show(BOX);
  await listen('box', 'tap', 'doubleTap', 'longPress');
  await app.doubleTap({ id: 'box' });
  expect(await story()).toEqual(['box doubleTap']);
  await app.tap({ id: 'box' });
  expect(await story()).toEqual(['box tap']);
  await app.longPress({ id: 'box' });
  expect(await story()).toEqual(['box longPress 1']);

  await page.mouse.move(200, 300);
  await page.mouse.down();
  await page.waitForFunction(() => log.length > 0);
  await page.mouse.up();
  await app.settle();
  expect(await story()).toEqual(['box longPress 1']);
});

test('a pan counts from its start, and one that is interrupted reports ended', async ({
  app,
  show,
  listen,
  heard,
  story,
}) => {
  await show(BOX);
  await listen('box', 'pan', 'tap');
  await app.drag({ id: 'box' }, { x: 60, y: -90 });
  const events = await heard();
  expect(events[0]).toMatchObject({ state: 1, deltaX: 0, deltaY: 0 });
  expect(events.slice(-2)).toMatchObject([2, 3].map((state) => ({ state, deltaX: 60, deltaY: -90 })));

  const finger = await app.drag({ id: 'box' }, { x: 40 }, { release: false });
  await finger.cancel();
  expect(await story()).toEqual(['box pan 1', 'box pan 2', 'box pan 3']);
});

test('two fingers pinch and rotate, even inside a scroller', async ({ app, show, listen, heard }) => {
  await show(LIST);
  await listen('row', 'pinch', 'rotation');
  await app.pinch({ id: 'row' }, 2, { rotation: 60 });
  const events = await heard();
  expect(events.filter(({ state }) => state !== 2)).toMatchObject([
    { eventName: 'pinch', state: 1, scale: 1 },
    { eventName: 'rotation', state: 1, rotation: 0 },
    { eventName: 'pinch', state: 3, scale: 2, x: 195, y: 50 },
    { eventName: 'rotation', state: 3, rotation: 60 },
  ]);
  expect(await app.property(app.view({ id: 'scroller' }), 'verticalOffset')).toBe(0);
});

test('a sideways drag with drift moves only the row, and an upward one scrolls', async ({
  app,
  show,
  listen,
  story,
}) => {
  await show(LIST);
  await listen('row', 'pan', 'touch');
  const offset = () => app.property(app.view({ id: 'scroller' }), 'verticalOffset');

  const finger = await app.drag({ id: 'row' }, { x: 60, y: -25 }, { release: false });
  await finger.moveBy({ y: -150 });
  await finger.release();
  expect(await offset()).toBe(0);
  expect((await story()).slice(-2)).toEqual(['row pan 3', 'row touch up']);

  await app.drag({ id: 'row' }, { y: -150 });
  expect(await offset()).toBeGreaterThan(100);
  expect(await story()).toEqual(['row touch down', 'row touch move', 'row touch cancel']);
});
