import { drawer, expect, test } from './support.ts';

const EDGE = { x: 20, y: 400 };

test.describe('ios', () => {
  test.use({ look: 'ios' });

  test('a page follows a drag from the edge, and leaves on a flick or past half way', async ({
    app,
    page,
    show,
    run,
    box,
    takeLog,
    expectPages,
    expectBackToLeave,
  }) => {
    await show(drawer('<Frame id="root" defaultPage="a" />'));
    await run(() => ['b', 'c', 'd'].forEach((name) => go(name, { animated: false })));
    await takeLog();
    const finger = await app.drag(EDGE, { x: 120 }, { release: false });
    await expect.poll(() => box('d')).toEqual([120, 0, 390, 844]);
    await expect(page.getByText('page c')).toBeVisible();
    expect((await page.getByText('page c').boundingBox()).x).toBeCloseTo(-90, 0);
    await finger.moveBy({ x: 200 });
    await finger.moveBy({ x: -60 });
    await finger.release({ flick: true });
    await app.settle();
    await app.drag(EDGE, { x: 180 });
    await app.drag({ x: 55, y: 400 }, { x: 300 });
    expect(await box('d')).toEqual([0, 0, 390, 844]);
    await expect(page.getByText('page c')).toBeHidden();
    expect(await takeLog()).toEqual([]);

    await app.drag(EDGE, { x: 210 });
    await expectPages('c');
    expect(await takeLog()).toContain('c navigatedTo back');
    await app.swipe(EDGE, 'right', { distance: 60 });
    await expectPages('b');
    await run(() => (byId('drawer').direction = 'rtl'));
    await app.swipe({ x: 380, y: 400 }, 'left');
    await expectPages('a');
    await expectBackToLeave();
  });

  test('at the edge a drag goes to swipe-back, then to a row, then to the drawer', async ({
    app,
    show,
    run,
    takeLog,
    expectPages,
  }) => {
    await show(drawer('<Frame id="root" defaultPage="a" />'));
    await run(() => {
      byId('root').on('pan', ({ state }) => state === 1 && log.push('row'));
      byId('drawer').on('drawerOpening', () => log.push('drawer'));
      go('b', { animated: false });
    });
    const swipe = async () => {
      await app.swipe(EDGE, 'right');
      return (await takeLog()).filter((line) => ['row', 'drawer'].includes(line));
    };
    expect(await swipe()).toEqual([]);
    await expectPages('a');
    expect(await swipe()).toEqual(['row']);
    await run(() => byId('root').off('pan'));
    expect(await swipe()).toEqual(['drawer']);
  });

  test('a page can forbid it, and a navigation in mid-drag wins', async ({
    app,
    show,
    run,
    box,
    back,
    expectPages,
  }) => {
    await show('<Frame id="root" defaultPage="a" />');
    await run(() => go('b'));
    const finger = await app.drag(EDGE, { x: 250 }, { release: false });
    await run(() => go('c'));
    await finger.release();
    await run(() => (byId('c').enableSwipeBackNavigation = false));
    await app.swipe(EDGE, 'right');
    await expectPages('c');
    await back();
    expect(await box('b')).toEqual([0, 0, 390, 844]);
  });
});

test('the android look has no such drag', async ({ app, show, run, expectPages }) => {
  await show('<Frame id="root" defaultPage="a" />');
  await run(() => go('b'));
  await app.swipe(EDGE, 'right');
  await expectPages('b');
});
