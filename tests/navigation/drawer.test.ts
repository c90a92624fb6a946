import { drawer, expect, test } from './support.ts';

const FRAME = '<Frame id="root" defaultPage="a" />';
const EVENTS = ['drawerOpening', 'drawerOpened', 'drawerClosing', 'drawerClosed'];

test('the drawer holds the focus, and closes once by each means', async ({
  app,
  page,
  show,
  run,
  back,
  box,
  takeLog,
  expectPages,
  expectBackToLeave,
}) => {
  await show(drawer(FRAME));
  await run(() => go('b', { content: '<Button text="opener" />' }));
  await run((events) => (logEvents(byId('drawer'), ...events), (log.length = 0)), EVENTS);
  await app.view('opener').focus();
  for (const shut of [
    () => run(() => (byId('drawer').toggleDrawerState(), byId('drawer').closeDrawer())),
    () => page.keyboard.press('Escape'),
    () => app.tap({ x: 350, y: 400 }),
    () => app.swipe({ x: 250, y: 400 }, 'left'),
    back,
  ]) {
    expect(await run(() => (ns.Application.getRootView().showDrawer(), byId('drawer').getIsOpen()))).toBe(
      true,
    );
    expect(await box('menu')).toEqual([0, 0, 280, 844]);
    for (const name of ['first', 'last', 'first']) {
      await page.keyboard.press('Tab');
      await expect(app.view(name)).toBeFocused();
    }
    await shut();
    await app.settle();
    await expect(app.view('opener')).toBeFocused();
    await expect(page.getByText('first')).toBeHidden();
    expect(await takeLog()).toEqual(EVENTS);
  }

  await run(() => {
    byId('drawer').once('drawerOpening', (args) => (args.returnValue = true));
    byId('drawer').showDrawer();
  });
  expect(await takeLog()).toEqual(['drawerOpening']);
  await back();
  await expectPages('a');
  await expectBackToLeave();
});

test('a drag from the edge moves it with the finger, and a tap there does not', async ({
  app,
  page,
  show,
  run,
  takeLog,
}) => {
  await show(
    drawer('<GridLayout><Button id="edge" width="40" height="40" horizontalAlignment="left" /></GridLayout>'),
  );
  await run(() => (logEvents(byId('drawer'), 'drawerPan'), logEvents(byId('edge'), 'tap')));
  const isOpen = () => run(() => byId('drawer').getIsOpen());
  const edge = { x: 45, y: 200 };
  await app.tap({ id: 'edge' });
  expect(await takeLog()).toEqual(['tap']);

  const finger = await app.drag(edge, { x: 100 }, { release: false });
  await expect
    .poll(async () => (await page.locator('.ns-drawer-panel').boundingBox()).x)
    .toBeCloseTo(-180, 0);
  expect(await takeLog()).toContain('drawerPan');
  await finger.release();
  expect(await isOpen()).toBe(false);
  await (await app.drag(edge, { x: 200 }, { release: false })).cancel();
  expect(await isOpen()).toBe(false);
  await app.drag({ x: 55, y: 200 }, { x: 200 });
  expect(await isOpen()).toBe(false);
  await app.drag(edge, { x: 150 });
  expect(await isOpen()).toBe(true);

  await run(() => (byId('drawer').allowEdgeSwipe = false));
  await app.drag({ x: 250, y: 400 }, { x: -150 });
  await app.swipe(edge, 'right');
  expect(await isOpen()).toBe(false);
  await run(() => Object.assign(byId('drawer'), { allowEdgeSwipe: true, gesturesEnabled: false }) && 0);
  await app.swipe(edge, 'right');
  expect(await isOpen()).toBe(false);
});

test('it opens from each of four sides, and from the other one in a right-to-left layout', async ({
  app,
  show,
  run,
  box,
}) => {
  await show(drawer('<ScrollView><Label height="3000" /></ScrollView>', 'drawerContentSize="200"'));
  const right = [{ x: 380, y: 400 }, 'left', [190, 0, 200, 844]];
  for (const [settings, from, way, place] of [
    [{ drawerLocation: 'Right' }, ...right],
    [{ drawerLocation: 'Top' }, { x: 200, y: 10 }, 'down', [0, 0, 390, 200]],
    [{ drawerLocation: 'Bottom' }, { x: 200, y: 830 }, 'up', [0, 644, 390, 200]],
    [{ drawerLocation: 'Left', direction: 'rtl' }, ...right],
  ]) {
    await run((given) => void Object.assign(byId('drawer'), given).closeDrawer(), settings);
    await app.swipe(from, way, { distance: 60 });
    expect(await box('menu')).toEqual(place);
  }
  await run(() => (byId('drawer').direction = 'ltr'));
  expect(await box('menu')).toEqual([0, 0, 200, 844]);
  expect(await run(() => Object.assign(byId('drawer'), { drawerLocation: 'Middle' }).drawerLocation)).toBe(
    'Left',
  );
  expect(app.warnings).toEqual([expect.stringContaining('Use one of Left, Right')]);
});

test('each of the eight transitions moves in its own way', async ({ app, page, show, run }) => {
  await show(drawer(FRAME));
  const HALF_WAY = {
    SlideInOnTop: { panel: [-140, 280, '1'], main: [0, 390] },
    Fade: { panel: [0, 280, '0.5'], main: [0, 390] },
    Push: { panel: [-140, 280, '1'], main: [140, 390] },
    Reveal: { panel: [0, 280, '1'], main: [140, 390] },
    SlideAlong: { panel: [-70, 280, '1'], main: [140, 390] },
    ReverseSlideOut: { panel: [70, 280, '1'], main: [140, 390] },
    ScaleUp: { panel: [10, 259, '1'], main: [140, 390] },
    ScaleDownPusher: { panel: [-140, 280, '1'], main: [9, 370] },
  };
  await page.emulateMedia({ reducedMotion: 'reduce' });
  for (const [name, expected] of Object.entries(HALF_WAY)) {
    await run((named) => (byId('drawer').drawerTransition = `${named}Transition`), name);
    const finger = await app.drag({ x: 10, y: 400 }, { x: 140 }, { release: false, duration: 32 });
    const look = () => {
      const [panel, main] = ['panel', 'main'].map((part) => document.querySelector(`.ns-drawer-${part}`));
      const span = (element) =>
        ['x', 'width'].map((key) => Math.floor(element.getBoundingClientRect()[key] + 0.01));
      return { panel: [...span(panel), getComputedStyle(panel).opacity], main: span(main) };
    };
    await expect.poll(() => page.evaluate(look), name).toEqual(expected);
    await finger.cancel();
    await app.settle();
  }
  await run(() => (byId('drawer').drawerTransition = 'Wobble'));
  expect(app.warnings).toEqual([expect.stringContaining('"Wobble"')]);
});

test('a drawer in a page is closed when the user returns', async ({
  show,
  run,
  back,
  expectPages,
  expectBackToLeave,
}) => {
  await show(FRAME);
  await run((content) => go('b', { content, clearHistory: true }), drawer('<Label text="page b" />'));
  await run(() => (byId('drawer').showDrawer(), go('c')));
  await back();
  await expectPages('b');
  await expectBackToLeave();
});
