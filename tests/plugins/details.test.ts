// Small plugins, each held against what its own source does.
import { expect, test } from './support.ts';

test('gradients, directions, mail, QR codes, vibration and buffers keep to their sources', async ({
  app,
}) => {
  const seen = await app.page.evaluate(async () => {
    globalThis.__nswebSimulation = { next: {}, receive: ({ url, text }) => !!log.push(url ?? text) };
    const { Gradient, GradientDirection } = plugin('nativescript-gradient');
    const gradient = Object.assign(new Gradient(), { colors: 'red, blue' });
    for (const direction of [GradientDirection.TO_TOP_LEFT, 'nonsense']) gradient.direction = direction;
    const codes = new (plugin('nativescript-qr-generator').QrGenerator)();
    codes.generate('a', { size: { width: 50, height: 50 }, logo: { path: '~/picture.png' } });
    await plugin('nativescript-email').compose({ body: '<p>One &amp;</p><b>two</b>' });
    plugin('nativescript-vibrate').vibration();
    new (plugin('nativescript-vibrate').Vibrate)().vibrate([1, 2], 0);
    return [
      ...log,
      gradient.towards,
      codes.generate('b').width,
      await new (plugin('nativescript-directions').Directions)().navigate({ to: { lat: 1 } }).catch(String),
      plugin('@nativescript-community/arraybuffers').createArrayBuffer(2).byteLength,
    ];
  });
  expect(seen).toEqual([
    'mailto:?body=One%20%26%0Atwo',
    '500',
    '0, 1, 2',
    'to top left',
    50,
    expect.stringContaining("Either set 'address'"),
    8,
  ]);
  expect(app.warnings).toEqual(
    ['"logo" of QrGenerator', 'HTML in a mail', 'Repeating a vibration'].map((name) =>
      expect.stringContaining(name),
    ),
  );
});

test('a property that is not honoured keeps its value, and says so once, unless it is switched off', async ({
  app,
  page,
  show,
}) => {
  await show(`<StackLayout xmlns:l="@nativescript-community/ui-label" xmlns:c="nativescript-carousel">
    <l:Label id="one" autoFontSize="true" /><l:Label autoFontSize="true" /><c:Carousel bounce="false" /></StackLayout>`);
  expect(await page.evaluate(() => byId('one').autoFontSize)).toBe('true');
  expect(app.warnings).toEqual([
    expect.stringContaining('Label.autoFontSize has no web implementation. It has no effect.'),
  ]);
});

test('a floating button leaves while its list scrolls down, and a banner has its title colour', async ({
  app,
  page,
  show,
}) => {
  await show(`<GridLayout><ScrollView id="list"><Label height="3000" /></ScrollView>
    <f:Fab xmlns:f="nativescript-floatingactionbutton" id="fab" hideOnSwipeOfView="list" verticalAlignment="bottom" horizontalAlignment="right" /></GridLayout>`);
  for (const [offset, opacity] of [
    [300, 0],
    [100, 1],
  ]) {
    await page.evaluate((to) => byId('list').scrollToVerticalOffset(to, false), offset);
    await expect.poll(() => app.page.evaluate(() => byId('fab').opacity)).toBe(opacity);
  }
  await page.evaluate(() =>
    new (plugin('nativescript-feedback').Feedback)().info({
      title: 'Saved',
      titleColor: new ns.Color('red'),
    }),
  );
  await expect(page.getByText('Saved')).toHaveCSS('color', 'rgb(255, 0, 0)');
});

test("a fancy alert's text field gives its text to its button", async ({ app, page }) => {
  await page.evaluate(() => {
    const { TNSFancyAlert, TNSFancyAlertButton } = plugin('nativescript-fancyalert');
    void TNSFancyAlert.showTextField(
      'Name',
      'Al',
      new TNSFancyAlertButton({ label: 'Done', action: (text) => log.push(text) }),
      null,
      null,
      'Who?',
    );
  });
  await app.tap('Done');
  expect(await page.evaluate(() => log)).toEqual(['Al']);
});
