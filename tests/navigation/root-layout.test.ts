import { expect, test } from './support.ts';

test.beforeEach(async ({ show, run, takeLog }) => {
  await show('<RootLayout id="layout"><Frame id="root" defaultPage="a" /></RootLayout>');
  await run(() => {
    go('b', { content: '<Button text="opener" />' });
    globalThis.openPopup = (id, options) => {
      const popup = ns.Builder.parse(
        `<StackLayout id="${id}" width="200" height="200"><Button text="${id} one" /><Button text="${id} two" /></StackLayout>`,
      );
      logEvents(popup, 'opened', 'closed');
      return ns.getRootLayout().open(popup, options);
    };
  });
  await takeLog();
});

test('a shaded popup holds the focus, and closes once by each means', async ({
  app,
  page,
  run,
  back,
  box,
  takeLog,
}) => {
  await app.view('opener').focus();
  for (const shut of [
    () => run(() => Promise.all([byId('layout').close(byId('p')), byId('layout').close(byId('p'))])),
    () => page.keyboard.press('Escape'),
    () => app.tap({ x: 10, y: 10 }),
    back,
  ]) {
    const animation = { enterFrom: { translateY: 300, duration: 30 }, exitTo: { opacity: 0, duration: 30 } };
    const shadeCover = { color: 'red', opacity: 0.7, tapToClose: true, animation };
    await run((options) => openPopup('p', options), { shadeCover, animation });
    expect(await box('p')).toEqual([95, 322, 200, 200]);
    const shade = await run(() => {
      const element = byId('layout').getShadeCover().nativeView;
      const { opacity, backgroundColor } = getComputedStyle(element);
      return [element.offsetHeight, opacity, backgroundColor];
    });
    expect(shade).toEqual([844, '0.7', 'rgb(255, 0, 0)']);
    for (const name of ['p one', 'p two', 'p one']) {
      await page.keyboard.press('Tab');
      await expect(app.view(name)).toBeFocused();
    }
    await shut();
    await app.settle();
    await expect(app.view('opener')).toBeFocused();
    expect(await takeLog()).toEqual(['opened', 'closed']);
    expect(await run(() => byId('layout').getChildrenCount())).toBe(1);
  }
});

test('popups stack and change places, and one without a shade leaves Back to the page', async ({
  app,
  run,
  back,
  expectPages,
  expectBackToLeave,
}) => {
  await run(() => Promise.all(['p', 'q'].map((id) => openPopup(id, { shadeCover: {} }))));
  await run(() => byId('layout').bringToFront(byId('p')));
  await app.view('p one').click();
  await back();
  expect(await run(() => byId('layout').topmost().id)).toBe('q');
  await back();
  await run(() => openPopup('toast'));
  await back();
  await expectPages('a');
  await expect(app.view('toast one')).toBeVisible();
  await expectBackToLeave();
});
