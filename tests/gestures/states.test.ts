import { expect, test } from './support.ts';

const SCREEN = `<StackLayout id="root" padding="40">
  <Button id="button" text="Button" />
  <GridLayout id="card" height="80" accessibilityRole="button"><Label id="inner" text="Card" /></GridLayout>
  <TextField id="field" />
</StackLayout>`;

test('styles follow pressed, highlighted, focus and disabled', async ({ app, page, show }) => {
  await show(
    SCREEN,
    `Button:pressed { opacity: 0.5; } Button:highlighted { z-index: 3; }
     :focus { transform: rotate(2deg); } #button:disabled, #card:disabled { opacity: 0.2; }`,
  );
  const state = (id) =>
    page.evaluate((each) => [byId(each).opacity, byId(each).style.zIndex ?? 0, byId(each).rotate], id);
  const finger = await app.press('Button');
  expect(await state('button')).toEqual([0.5, 3, 0]);
  await finger.release();
  expect(await state('button')).toEqual([1, 0, 0]);

  await app.tap({ id: 'field' });
  expect(await state('field')).toEqual([1, 0, 2]);
  for (let turn = 0; turn < 2; turn++) await page.keyboard.press('Shift+Tab');
  await page.keyboard.down('Space');
  expect([await state('button'), await state('field')]).toEqual([
    [0.5, 3, 2],
    [1, 0, 0],
  ]);
  await page.keyboard.up('Space');
  await page.keyboard.press('Tab');

  await page.evaluate(() => void (byId('button').isEnabled = byId('card').isEnabled = false));
  await app.press('Button');
  expect([await state('button'), (await state('card'))[0]]).toEqual([[0.2, 0, 0], 0.2]);
});

test('a view that is disabled or untouchable hears no finger and no key', async ({
  app,
  page,
  show,
  listen,
  story,
}) => {
  await show(SCREEN);
  for (const id of ['button', 'card']) await listen(id, 'tap', 'pan');
  const tryAll = async (values) => {
    for (const id of ['button', 'card']) {
      await page.evaluate((args) => void Object.assign(byId(args[0]), args[1]), [id, values]);
      await app.tap({ id });
      await app.drag({ id }, { x: 40 }, { duration: 32 });
      await app.view({ id }).press('Enter');
      await page.evaluate(() => document.activeElement.blur());
    }
    return (await story()).filter((line) => !/pan [23]/.test(line));
  };
  expect(await tryAll({})).toEqual(
    ['button', 'card'].flatMap((id) => [`${id} tap`, `${id} pan 1`, `${id} tap`]),
  );
  expect(await tryAll({ isEnabled: false })).toEqual([]);
  expect(await tryAll({ isEnabled: true, isUserInteractionEnabled: false })).toEqual([]);
  await listen('root', 'tap');
  await app.tap('Button');
  expect(await story()).toEqual(['root tap']);
});

test('TouchManager animates views that have a tap, or their own touchAnimation', async ({ app, page }) => {
  await page.evaluate(() => {
    const { TouchManager } = ns;
    TouchManager.enableGlobalTapAnimations = true;
    TouchManager.animations = {
      down: { scale: { x: 0.9, y: 0.9 }, duration: 20 },
      up: { scale: { x: 1, y: 1 }, duration: 20 },
    };
    const own = { down: (view) => (view.scaleX = 2), up: (view) => (view.scaleX = 1) };
    show(
      `<StackLayout><Button text="Global" tap="onTap" /><Button text="Ignored" tap="onTap" ignoreTouchAnimation="true" />
       <Label text="Plain" height="48" /><ContentView id="holder" /></StackLayout>`,
      '',
      { onTap: ({ object }) => log.push(object.text) },
    );
    byId('holder').content = Object.assign(new ns.Label(), { text: 'Own', touchAnimation: own });
  });
  await app.settle();
  const scales = [];
  for (const text of ['Global', 'Ignored', 'Plain', 'Own']) {
    const scale = async () => (await app.settle(), app.property(app.view(text), 'scaleX'));
    const finger = await app.press(text);
    const held = await scale();
    await finger.release();
    scales.push([held, await scale()]);
  }
  expect(scales).toEqual([
    [0.9, 1],
    [1, 1],
    [1, 1],
    [2, 1],
  ]);
  expect(await page.evaluate(() => log)).toEqual(['Global', 'Ignored']);
});
