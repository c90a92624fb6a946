import { expect, LOOKS, tabView, test } from './support.ts';

for (const look of LOOKS) {
  test.describe(look, () => {
    test.use({ look });

    test('each tab has its own Frame and history, loaded on the first visit', async ({
      app,
      page,
      show,
      run,
      tab,
      box,
      back,
      takeLog,
      expectPages,
      expectBackToLeave,
    }) => {
      await show(tabView());
      expect(await takeLog()).toEqual(['a navigatingTo', 'a loaded', 'a navigatedTo']);
      expect(await box('in-a')).toEqual(look === 'ios' ? [0, 0, 390, 795] : [0, 48, 390, 796]);
      await run(() => go('detail'));
      await app.tap(tab('tab b'));
      expect(await run(() => ns.Frame.topmost().id)).toBe('in-b');
      await expect(page).toHaveTitle('b');
      await run(() => go('other'));
      await takeLog();
      await app.tap(tab('tab a'));
      await expectPages('detail');
      expect(await takeLog()).toEqual([]);
      await back();
      await expectPages('a');
      await app.tap(tab('tab b'));
      await expectPages('other');

      await run(() => go('deeper'));
      await app.tap(tab('tab b'));
      await expectPages(look === 'ios' ? 'b' : 'deeper');
      // The history of a tab that is out of sight does not hold the user on the site.
      await app.tap(tab('tab c'));
      await expectBackToLeave();
    });
  });
}

test('selectedIndex is bound both ways, and the bar follows its styles and items', async ({
  app,
  page,
  show,
  run,
  tab,
  box,
  takeLog,
  expectPages,
}) => {
  await show(
    tabView('selectedIndex="{{ index }}" androidTabsPosition="bottom" tabBackgroundColor="black"'),
    'TabView { tab-text-color: gray; selected-tab-text-color: lime; tab-text-font-size: 17; text-transform: uppercase } Label { text-transform: none }',
  );
  await run(() => (byId('tabs').bindingContext = ns.fromObject({ index: 2 })));
  await expectPages('c');
  await run(() => {
    log.length = 0;
    byId('tabs').on('selectedIndexChanged', ({ oldIndex, newIndex }) => log.push([oldIndex, newIndex]));
  });
  await app.tap(tab('tab a'));
  expect(await takeLog()).toEqual([[2, 0]]);
  expect(await run(() => byId('tabs').bindingContext.index)).toBe(0);
  expect(await box('in-a')).toEqual([0, 0, 390, 796]);
  await expect(page.getByRole('tab')).toHaveText(['TAB A', 'TAB B', 'TAB C']);
  await expect(page.getByRole('tablist')).toHaveCSS('background-color', 'rgb(0, 0, 0)');
  await expect(tab('tab a')).toHaveCSS('color', 'rgb(0, 255, 0)');
  await expect(tab('tab b')).toHaveCSS('color', 'rgb(128, 128, 128)');
  await expect(tab('tab b')).toHaveCSS('font-size', '17px');

  await run(() => {
    const tabs = byId('tabs');
    tabs.selectedIndex = 9;
    tabs.items = tabs.items.slice(0, 2);
    Object.assign(tabs.items[1], { title: 'starred', iconSource: 'font://*' });
  });
  await expectPages('b');
  await expect(page.getByRole('tab')).toHaveText(['TAB A', '*STARRED']);
  await run(() => (byId('tabs').items = []));
  await expect(page.getByRole('tab')).toHaveCount(0);
});

test('the keyboard works the tabs, and never enters a hidden one', async ({ app, page, show, tab }) => {
  const item = (name) =>
    `<TabViewItem title="${name}"><ScrollView id="${name}"><StackLayout height="3000"><Button text="in ${name}" /></StackLayout></ScrollView></TabViewItem>`;
  await show(`<TabView>${['one', 'two', 'three'].map(item).join('')}</TabView>`);
  await page.evaluate(() => byId('one').scrollToVerticalOffset(300, false));
  for (const key of ['Tab', 'ArrowLeft', 'ArrowLeft', 'Enter']) await page.keyboard.press(key);
  await expect(tab('two')).toHaveAttribute('aria-selected', 'true');
  await app.settle();
  await page.keyboard.press('Tab');
  await expect(app.view('in two')).toBeFocused();
  await expect(page.getByRole('tabpanel', { name: 'two' })).toBeVisible();
  await page.keyboard.press('Shift+Tab');
  await expect(tab('two')).toBeFocused();
  for (const key of ['Home', 'Space']) await page.keyboard.press(key);
  expect(await app.property(app.view({ id: 'one' }), 'verticalOffset')).toBe(300);
});

test('tabs at the top follow a swipe, in either direction of writing', async ({
  app,
  page,
  show,
  run,
  box,
  expectPages,
}) => {
  await show(tabView());
  const middle = { x: 200, y: 400 };
  const finger = await app.drag(middle, { x: -100 }, { release: false });
  await expect.poll(() => box('in-a')).toEqual([-100, 48, 390, 796]);
  await expect(page.getByText('page b')).toBeInViewport({ ratio: 0.2 });
  await finger.release();
  await app.settle();
  expect(await box('in-a')).toEqual([0, 48, 390, 796]);
  await app.swipe(middle, 'right');
  await expectPages('a');
  await app.swipe(middle, 'left');
  await expectPages('b');
  await run(() => (byId('tabs').direction = 'rtl'));
  await app.swipe(middle, 'right');
  await expectPages('c');
  await run(() => (byId('tabs').androidSwipeEnabled = false));
  await app.swipe(middle, 'left');
  await expectPages('c');
});
