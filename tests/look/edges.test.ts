import { expect, test } from '../support/lab.ts';
import { onPage, showPage } from './screens.ts';

test.use({ systemBars: true });

test.describe('on iOS', () => {
  test.use({ look: 'ios' });

  test('containers reach under the bars, and what they hold stays in the safe area', async ({
    app,
    page,
    show,
    box,
  }) => {
    await show(`<GridLayout id="root" rows="100, *, 50" columns="*, *">
      <StackLayout id="head"><Label id="first" height="20" /></StackLayout>
      <StackLayout id="kept" col="1" iosOverflowSafeArea="false" />
      <Label id="foot" row="2" /><Image id="cover" row="2" col="1" stretch="fill" iosOverflowSafeArea="true" />
    </GridLayout>`);
    expect(await Promise.all(['root', 'head', 'first', 'kept', 'foot', 'cover'].map(box))).toEqual([
      [0, 0, 390, 844],
      [0, 0, 195, 147],
      [0, 47, 195, 20],
      [195, 47, 195, 100],
      [0, 760, 195, 50],
      [195, 760, 195, 84],
    ]);
    expect(await page.evaluate(() => byId('root').getSafeAreaInsets())).toEqual({
      left: 0,
      top: 47,
      right: 0,
      bottom: 34,
    });

    await page.setViewportSize({ width: 844, height: 390 });
    await expect.poll(() => box('first')).toEqual([47, 0, 375, 20]);
    await page.setViewportSize({ width: 390, height: 844 });

    await show(
      '<ScrollView id="scroller"><StackLayout><Label id="long" height="1000" /></StackLayout></ScrollView>',
    );
    expect(await box('long')).toEqual([0, 47, 390, 1000]);
    expect(await page.evaluate(() => byId('scroller').scrollableHeight)).toBe(47 + 1000 + 34 - 844);

    await show('<TabView><TabViewItem title="One"><Label id="pane" /></TabViewItem></TabView>');
    expect(await box('pane')).toEqual([0, 47, 390, 844 - 47 - 49 - 34]);
    expect(await page.getByRole('tab').boundingBox()).toMatchObject({ y: 761, height: 49 });

    await showPage(
      app,
      page,
      onPage('', '<ActionBar id="bar" title="Title" />').replace('<Page', '<Page statusBarStyle="light"'),
    );
    expect([await box('bar'), await box('content')]).toEqual([
      [0, 0, 390, 91],
      [0, 91, 390, 753],
    ]);
    await expect(page.locator('.ns-status-bar')).toHaveCSS('color', 'rgb(255, 255, 255)');
    // Beside the Dynamic Island the bar ends at 97.7, as on the device.
    await page.setViewportSize({ width: 393, height: 852 });
    await expect.poll(async () => (await box('content'))[1]).toBeCloseTo(97.7, 0);
  });
});

test('on Android from core 9, the first view that asks for the insets takes them as padding', async ({
  app,
  page,
  show,
  box,
}) => {
  await showPage(app, page, '<Page actionBarHidden="true"><Label id="inner" /></Page>');
  expect(await box('inner')).toEqual([0, 24, 390, 796]);
  await showPage(
    app,
    page,
    '<Page actionBarHidden="true" androidOverflowEdge="top"><Label id="inner" /></Page>',
  );
  expect(await box('inner')).toEqual([0, 0, 390, 820]);

  await show(
    '<GridLayout id="outer"><GridLayout androidOverflowEdge="none"><Label id="inner" /></GridLayout></GridLayout>',
  );
  expect(await box('inner')).toEqual([0, 24, 390, 796]);
  await page.evaluate(() => (byId('outer').androidOverflowEdge = 'bottom'));
  await expect.poll(() => box('inner')).toEqual([0, 24, 390, 820]);
});
