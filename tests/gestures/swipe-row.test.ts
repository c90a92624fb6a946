import { colorsAt } from '../support/png.ts';
import { recordAnimations } from '../support/scenarios/motion.ts';
import { expect, test } from './support.ts';

const SCREEN = `<ScrollView id="scroller" xmlns:kit="nsweb/kit"><StackLayout>
  <Label height="200" />
  <kit:SwipeRow id="row" height="60">
    <Label id="pin" swipeSide="leading" width="50" backgroundColor="teal" />
    <Button id="flag" swipeSide="leading" width="70" text="Flag" />
    <Button id="bin" swipeSide="trailing" width="100" text="Bin" />
    <Label id="front" backgroundColor="white" />
  </kit:SwipeRow>
  <Label height="2000" />
</StackLayout></ScrollView>`;
const ROW = { id: 'row' };

let offset;

test.beforeEach(async ({ page, show, box, listen }) => {
  await show(SCREEN);
  for (const id of ['pin', 'flag', 'bin', 'front']) await listen(id, 'tap');
  await page.evaluate(() => {
    for (const name of ['opened', 'closed'])
      byId('row').on(name, ({ side }) => log.push({ id: side, eventName: name }));
  });
  offset = async () => (await box('front'))[0];
});

test('actions have any width, travel past them counts 0.55, and a tap runs one', async ({
  app,
  box,
  story,
}) => {
  const finger = await app.drag(ROW, { x: 220 }, { at: { x: 100 }, release: false });
  expect(await offset()).toBe(120 + 55);
  await finger.release();
  await app.settle();
  expect([await box('pin'), await box('flag'), await offset()]).toEqual([
    [0, 200, 50, 60],
    [50, 200, 70, 60],
    120,
  ]);
  await app.tap({ id: 'flag' });
  expect(await offset()).toBe(0);

  await app.drag(ROW, { x: -60 });
  await app.tap(ROW);
  await app.tap(ROW);
  expect(await story()).toEqual([
    'leading opened',
    'leading closed',
    'flag tap',
    'trailing opened',
    'trailing closed',
    'front tap',
  ]);
});

test('over 0.3 dips a millisecond the direction decides, and otherwise the threshold', async ({
  app,
  page,
}) => {
  const offsets = [];
  for (const [direction, speed] of [
    ['left', 0.25],
    ['left', 0.35],
    ['right', 0.25],
    ['right', 0.35],
  ]) {
    await app.swipe(ROW, direction, { distance: 28, speed });
    offsets.push(await offset());
  }
  await page.evaluate(() => void (byId('row').threshold = '0.8'));
  for (const x of [-75, -85]) {
    await app.drag(ROW, { x });
    offsets.push(await offset());
  }
  expect(offsets).toEqual([0, -100, -100, 0, 0, -100]);
});

test('the direction is decided once, after 10 dips, within 40° of the axis', async ({ app, page }) => {
  await page.mouse.move(200, 230);
  await page.mouse.down();
  await page.mouse.move(191, 230);
  expect(await offset()).toBe(0);
  await page.mouse.move(189, 230);
  expect(await offset()).toBe(-11);
  await page.mouse.move(200, 230);
  await page.mouse.up();
  await app.settle();

  const offsets = [];
  for (const y of [-23, -28]) {
    const finger = await app.drag(ROW, { x: -30, y }, { release: false });
    await finger.moveBy({ x: -10, y: y === -23 ? -100 : 0 });
    offsets.push(await offset());
    await finger.release();
    await app.settle();
  }
  expect(offsets).toEqual([-40, 0]);
  expect(await app.property(app.view({ id: 'scroller' }), 'verticalOffset')).toBe(0);
  await app.drag(ROW, { y: -150 });
  expect(await app.property(app.view({ id: 'scroller' }), 'verticalOffset')).toBeGreaterThan(0);
});

test('a full swipe runs the first action only if it is allowed, and let go of', async ({
  app,
  page,
  story,
}) => {
  const pull = (options) => app.drag(ROW, { x: 280 }, { at: { x: 70 }, ...options });
  await pull();
  expect(await story()).toEqual(['leading opened']);
  await app.tap(ROW);
  await story();

  await page.evaluate(() => void (byId('row').fullSwipe = 'both'));
  await (await pull({ release: false })).cancel();
  await app.settle();
  expect([await story(), await offset()]).toEqual([[], 0]);
  await pull();
  await app.drag(ROW, { x: -280 }, { at: { x: 330 } });
  expect([await story(), await offset()]).toEqual([['pin tap', 'bin tap'], 0]);
});

test('code opens and closes it, and its sides follow a change of direction', async ({ app, page, box }) => {
  const run = async (action) => (await page.evaluate(action), await app.settle(), offset());
  const played = await recordAnimations(page);
  expect(await run(() => byId('row').open('trailing'))).toBe(-100);
  expect((await played()).find(({ name }) => name === 'front')).toMatchObject({ duration: 200 });
  expect(await run(() => void (ns.Application.getRootView().style.direction = 'rtl'))).toBe(100);
  expect((await box('bin'))[0]).toBe(0);
  expect(await run(() => void (byId('bin').width = 60))).toBe(60);
  expect(await run(() => byId('row').close({ animated: false }))).toBe(0);
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await app.drag(ROW, { x: -90 });
  expect([await app.property(app.view(ROW), 'openSide'), await offset(), (await box('pin'))[0]]).toEqual([
    'leading',
    -120,
    340,
  ]);
  expect(await played()).toEqual([]);
  // As when a list gives the row to another item.
  expect(await run(() => void (byId('row').bindingContext = {}))).toBe(0);
});

test('children can come and go as a framework adds them, and bad input is refused by name', async ({
  app,
  page,
  box,
}) => {
  await page.evaluate(() => {
    const row = byId('row');
    const front = byId('front');
    const proxy = new ns.ProxyViewContainer();
    row.removeChild(front);
    proxy.addChild(front);
    row.addChild(proxy);
    row.insertChild(Object.assign(new ns.Label(), { id: 'more', width: 30, swipeSide: 'trailing' }), 3);
    row.open('trailing');
    log.push(row.getChildIndex(proxy));
  });
  await app.settle();
  expect([await offset(), (await box('more'))[0], await page.evaluate(() => log.at(-1))]).toEqual([
    -130, 260, 4,
  ]);

  const set = (id, values) =>
    page.evaluate((args) => void Object.assign(byId(args[0]), args[1]), [id, values]);
  await expect(set('row', { threshold: 2 })).rejects.toThrow(
    'SwipeRow.threshold cannot be 2. Use a number from 0 to 1.',
  );
  await expect(set('row', { fullSwipe: 'true' })).rejects.toThrow(
    'Use one of: none, leading, trailing, both.',
  );
  await expect(set('pin', { swipeSide: 'left' })).rejects.toThrow('swipeSide cannot be "left"');
  for (const id of ['bin', 'more']) await set(id, { visibility: 'collapse' });
  await expect(page.evaluate(() => byId('row').open('trailing'))).rejects.toThrow('has no trailing actions');
  await expect.poll(offset).toBe(0);
});

test("a row that has closed keeps no action's colour behind its content", async ({ app, page }) => {
  await page.evaluate(() => void (byId('front').opacity = 0));
  const [plain] = await colorsAt(page, [200, 230]);
  await app.drag(ROW, { x: 100 });
  expect(await colorsAt(page, [200, 230])).toEqual(['#008080']);
  await app.tap(ROW);
  expect(await colorsAt(page, [200, 230])).toEqual([plain]);
});
