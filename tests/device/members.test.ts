// What the Android and iOS members of core do besides their setters.
import { expect, test } from '../support/lab.ts';
import { solidPng } from '../support/png.ts';

test('a Frame and a TabView take the room left in a StackLayout, and a bar clips to its height', async ({
  page,
  show,
  box,
}) => {
  await page.evaluate(() =>
    definePage('inner', '<Page id="page"><ActionBar title="Hidden" height="0" /><Label text="a" /></Page>'),
  );
  await show('<StackLayout><Label height="44" /><Frame defaultPage="inner" /></StackLayout>');
  expect(await box('page')).toEqual([0, 44, 390, 800]);
  await expect(page.getByText('Hidden')).not.toBeInViewport();
  await show(
    '<StackLayout><TabView id="tabs"><TabViewItem title="a"><Label /></TabViewItem></TabView></StackLayout>',
  );
  expect(await box('tabs')).toEqual([0, 0, 390, 844]);
  expect(await page.evaluate(() => byId('tabs').getLocationRelativeTo(undefined))).toBeUndefined();
});

test("a dialog's corner leaves unpadded content whole", async ({ app, page, show, box }) => {
  await show('<GridLayout id="root" />');
  await page.evaluate(() =>
    byId('root').showModal(ns.Builder.parse('<Label id="owed" text="1,250 owed" height="80" />'), {}),
  );
  await app.settle();
  const [x, y] = await box('owed');
  expect(await page.evaluate((at) => document.elementFromPoint(...at).textContent, [x + 2, y + 2])).toBe(
    '1,250 owed',
  );
});

test("Frame's statics reach every navigation, and a curling page is opaque", async ({ app, page, show }) => {
  await page.evaluate(() => definePage('plain', '<Page />'));
  await show('<Frame id="frame" defaultPage="plain" />');
  const navigate = (statics) =>
    page.evaluate(async (each) => {
      Object.assign(ns.Frame, each);
      byId('frame').navigate('plain');
      await Promise.resolve();
      const { backgroundColor } = getComputedStyle(document.querySelector('.ns-on-top') ?? document.body);
      return [document.getAnimations().length > 0, backgroundColor];
    }, statics);
  expect(await navigate({ defaultTransition: { name: 'curl' } })).toEqual([true, 'rgb(255, 255, 255)']);
  await app.settle();
  expect((await navigate({ defaultAnimatedNavigation: false }))[0]).toBe(false);
});

test('with no offscreen tabs allowed, a hidden tab is unloaded', async ({ app, page, show }) => {
  await show(`<TabView id="tabs" androidOffscreenTabLimit="0">
    <TabViewItem title="a"><Label id="a" /></TabViewItem><TabViewItem title="b"><Label /></TabViewItem></TabView>`);
  await page.evaluate(() =>
    ['loaded', 'unloaded'].forEach((name) => byId('a').on(name, () => log.push(name))),
  );
  for (const name of ['b', 'a']) await app.tap(page.getByRole('tab', { name }));
  expect(await page.evaluate(() => log)).toEqual(['unloaded', 'loaded']);
});

test("an ActionItem with a view of its own is a button, and dialogs take the app's colours", async ({
  page,
  show,
}) => {
  await page.evaluate(() =>
    definePage(
      'bar',
      '<Page><ActionBar><ActionItem tap="ask"><Label text="Edit" /></ActionItem></ActionBar></Page>',
      {
        ask: () => alert('Sure?'),
      },
    ),
  );
  await show(
    '<Frame defaultPage="bar" />',
    'Label { color: green } Button { color: white; background-color: red }',
  );
  await page.keyboard.press('Tab');
  await expect(page.getByRole('button', { name: 'Edit' })).toBeFocused();
  await page.keyboard.press('Enter');
  await expect(page.getByText('Sure?')).toHaveCSS('color', 'rgb(0, 128, 0)');
  await expect(page.getByRole('button', { name: 'OK' })).toHaveCSS('background-color', 'rgb(255, 0, 0)');
  await expect(page.getByRole('button', { name: 'OK' })).toHaveCSS('color', 'rgb(255, 255, 255)');
});

test('bare addresses are links, a slider has its gradient, and what is ignored is reported', async ({
  app,
  page,
  show,
}) => {
  await show(
    `<StackLayout><HtmlView html="See www.example.com/a, or ada@example.com." /><Slider id="slider" />
      <WebView disableZoom="true" /><Label id="label" accessibilityMediaSession="true" /></StackLayout>`,
    'Slider { background: linear-gradient(to right, red, blue) }',
  );
  expect(await page.getByRole('link').evaluateAll((links) => links.map(({ href }) => href))).toEqual([
    'http://www.example.com/a',
    'mailto:ada@example.com',
  ]);
  await expect(app.view({ id: 'slider' })).toHaveCSS(
    'background-image',
    /rgb\(255, 0, 0\).*rgb\(0, 0, 255\)/,
  );
  expect(app.warnings.join()).toMatch(/disableZoom[^]*accessibilityMediaSession/);
  await page.evaluate(() => byId('label').setInlineStyle('; color: red'));
  await expect(app.view({ id: 'label' })).toHaveCSS('color', 'rgb(255, 0, 0)');
});

test('media queries follow the width of the window, in stylesheets and in scripts', async ({
  app,
  page,
  show,
}) => {
  await show(
    '<Label text="sample" />',
    'Label { color: red } @media (min-width: 500) { Label { color: blue } }',
  );
  await page.evaluate(() =>
    matchMedia('(min-width: 500)').addEventListener('change', ({ matches }) => log.push(matches)),
  );
  for (const [width, color] of [
    [600, 'rgb(0, 0, 255)'],
    [400, 'rgb(255, 0, 0)'],
  ]) {
    await page.setViewportSize({ width, height: 844 });
    await expect(app.view('sample')).toHaveCSS('color', color);
  }
  expect(
    await page.evaluate(() => [log, matchMedia('(prefers-reduced-motion: no-preference)').matches]),
  ).toEqual([[true, false], true]);
});

test('timers wait for a month, and globals can be called as methods', async ({ app, page, appUrl }) => {
  await page.clock.install();
  await app.open(appUrl);
  const DAY_MS = 24 * 3600_000;
  await page.evaluate((day) => {
    const own = { setTimeout, clearTimeout, fetch };
    own.setTimeout((word) => log.push(word), 30 * day, 'expired');
    own.clearTimeout(own.setTimeout(() => log.push('cleared'), 30 * day));
    return own.fetch('/').then(({ ok }) => log.push(ok));
  }, DAY_MS);
  for (const [days, expected] of [
    [15, [true]],
    [14, [true]],
    [1, [true, 'expired']],
    [15, [true, 'expired']],
    [15, [true, 'expired']],
  ]) {
    await page.clock.fastForward(days * DAY_MS);
    expect(await page.evaluate(() => log)).toEqual(expected);
  }
});

test('openUrl tells whether the window opened, and gives it no hold on the app', async ({
  app: _app,
  page,
}) => {
  const answers = await page.evaluate(() => {
    const opened = { opener: window };
    return [opened, null]
      .map((each) => ((window.open = () => each), ns.Utils.openUrl(location.href)))
      .concat(opened.opener);
  });
  expect(answers).toEqual([true, false, null]);
});

test('a DatePicker that is given an invalid date settles on a valid one', async ({ page, show }) => {
  await show('<StackLayout><DatePicker id="day" minDate="2000-01-01" /></StackLayout>');
  const settled = await page.evaluate(() => {
    Object.assign(byId('day'), { date: '', maxDate: new Date(NaN), year: NaN });
    return [+byId('day').date, byId('day').year].map(Number.isFinite);
  });
  expect(settled).toEqual([true, true]);
});

test("an ImageCache's picture can be saved if its server allows that, and a WebView says that it cannot follow another site", async ({
  app,
  page,
  show,
}) => {
  const headers = { 'Access-Control-Allow-Origin': '*' };
  await page.route('https://pictures.example/*', (route) =>
    route.fulfill({ body: solidPng(2, 2), headers, contentType: 'image/png' }),
  );
  const isSaved = await page.evaluate(async () => {
    const url = 'https://pictures.example/dot.png';
    const image = await new Promise((completed) => new ns.ImageCache().push({ key: url, url, completed }));
    return new ns.ImageSource(image).saveToFile('/temp/dot.png', 'png');
  });
  expect(isSaved).toBe(true);

  await page.route('https://sign-in.example/*', (route) =>
    route.fulfill({ contentType: 'text/html', body: '<a href="/done">Agree</a>' }),
  );
  await show('<WebView src="https://sign-in.example/start" />');
  await page.frameLocator('iframe').getByText('Agree').tap();
  await expect.poll(() => app.warnings.join()).toContain('The address that sign-in.example went on to');
});
