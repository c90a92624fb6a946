import { expect, test } from '../support/lab.ts';

test.use({ hasTouch: false });

const LONG = '<StackLayout height="6000"><Label text="text" height="300" /></StackLayout>';
const offset = (page, name = 'verticalOffset') => page.evaluate((each) => byId('scroller')[each], name);

test('a scroller under the mouse has a bar that can be dragged, unless the app turned it off', async ({
  page,
  show,
}) => {
  await show(`<ScrollView id="scroller">${LONG}</ScrollView>`);
  await page.mouse.move(100, 100);
  await page.locator('.ns-scroll-thumb').hover();
  await page.mouse.down();
  await page.mouse.move(200, 843, { steps: 3 });
  await page.mouse.up();
  expect(await offset(page)).toBe(6000 - 844);
  await expect
    .poll(async () => (await page.locator('.ns-scroll-thumb').boundingBox()).y)
    .toBeGreaterThan(700);
  await page.evaluate(() => (byId('scroller').scrollBarIndicatorVisible = false));
  await page.mouse.move(100, 100);
  await expect(page.locator('.ns-scroll-bar')).toHaveCount(0);
});

test('the keys scroll a page, with or without a click in it', async ({ app, page, show }) => {
  await page.evaluate(
    (xml) => definePage('long', `<Page><ScrollView id="scroller">${xml}</ScrollView></Page>`),
    LONG,
  );
  await show('<Frame defaultPage="long" />');
  await page.keyboard.press('ArrowDown');
  await expect.poll(() => offset(page)).toBe(40);
  await app.view('text').click();
  await page.keyboard.press('PageDown');
  await expect.poll(() => offset(page)).toBeGreaterThan(600);
});

test('the wheel moves a sideways scroller, and one that is upside down the way that it looks', async ({
  app,
  page,
  show,
}) => {
  await show('<ScrollView id="scroller" orientation="horizontal"><StackLayout width="900" /></ScrollView>');
  await page.mouse.move(100, 100);
  await app.settle();
  await page.mouse.wheel(0, 120);
  await expect.poll(() => offset(page, 'horizontalOffset')).toBe(120);

  await show(`<GridLayout scaleY="-1"><ScrollView id="scroller">${LONG}</ScrollView></GridLayout>`);
  await page.mouse.move(100, 120);
  await app.settle();
  await page.mouse.wheel(0, -120);
  await expect.poll(() => offset(page)).toBe(120);
  await page.keyboard.press('ArrowUp');
  await expect.poll(() => offset(page)).toBe(160);
});

test('whatever takes a tap has a pointer cursor', async ({ app, page, show }) => {
  await show(
    '<StackLayout><StackLayout id="card"><Label text="inside" /></StackLayout><Label text="plain" /><ListView id="list" height="200" /></StackLayout>',
  );
  await page.evaluate(() => {
    byId('card').on('tap', () => {});
    byId('list').on('itemTap', () => {});
    byId('list').items = ['row'];
  });
  for (const [text, cursor] of Object.entries({ inside: 'pointer', plain: 'auto', row: 'pointer' }))
    await expect(app.view(text)).toHaveCSS('cursor', cursor);
});
