// Sizes that were read from NativeScript's screenshots of an Android emulator and an iOS simulator, in dips.
import { expect, test } from '../support/lab.ts';
import { onPage, showPage } from './screens.ts';

test.use({ locale: 'en-US' });

/** Within 2 dips. */
const near = (sizes) => sizes.map((size) => expect.closeTo(size, -Math.log10(4)));
const alone = (views) =>
  `<StackLayout>${views.replace(/(<[A-Z]\w+) id=/g, '$1 horizontalAlignment="left" id=')}</StackLayout>`;

async function dialogSize(app, page, kind, options) {
  await page.evaluate(
    ([name, given]) => void ns.Dialogs[name](given),
    [kind, { okButtonText: 'OK', ...options }],
  );
  await app.settle();
  const { width, height } = await page.locator('.ns-dialog').boundingBox();
  const texts = await page.locator('.ns-dialog :is(h2, p, button)').allInnerTexts();
  await page.keyboard.press('Escape');
  await app.settle();
  return { size: [width, height], texts };
}
const TEXTS = { title: 'Title', message: 'Message', cancelButtonText: 'No' };

test.describe('android', () => {
  test.use({ viewport: { width: 393, height: 851 }, deviceScaleFactor: 2.75 });

  test("widgets and dialogs have the device's sizes", async ({ app, page, show, box }) => {
    await show(
      alone(`<Label id="label" text="Hello NativeScript!" /><Button id="button" text="THIS IS A BUTTON!" />
        <Button id="small" text="x" /><Button id="bare" text="x" minWidth="0" minHeight="0" padding="0" />
        <TextField id="field" width="100" /><TextView id="lines" width="100" text="a&#10;b&#10;c&#10;d" />
        <Switch id="switch" /><SearchBar id="search" width="300" /><ListPicker id="list" />
        <SegmentedBar id="segments" width="300" />`),
    );
    const sizes = {
      label: [116, 19],
      button: [148.4, 48],
      small: [88, 48],
      bare: [7, 19],
      field: [100, 45],
      lines: [100, 108],
      switch: [47, 27],
      search: [300, 48],
      list: [64, 180],
      segments: [300, 56],
    };
    for (const [id, size] of Object.entries(sizes))
      expect.soft((await box(id)).slice(2), id).toEqual(near(size));
    await expect(app.view({ id: 'bare' })).toHaveCSS('clip-path', 'none');

    await showPage(app, page, onPage(''));
    expect((await box('content'))[1]).toBe(56);
    expect(await dialogSize(app, page, 'confirm', { ...TEXTS, neutralButtonText: 'Later' })).toEqual({
      size: near([341, 163]),
      texts: ['Title', 'Message', 'LATER', 'NO', 'OK'],
    });
    expect((await dialogSize(app, page, 'prompt', TEXTS)).size).toEqual(near([341, 203]));
    expect((await dialogSize(app, page, 'login', TEXTS)).size).toEqual(near([341, 245]));
    expect(await dialogSize(app, page, 'action', { ...TEXTS, actions: ['a', 'b', 'c'] })).toEqual({
      size: near([341, 259]),
      texts: ['Title', 'a', 'b', 'c', 'NO'],
    });
  });

  test('the wheel of months goes round', async ({ page, show }) => {
    await show('<DatePicker id="date" year="2023" month="1" day="5" />');
    await page.getByRole('spinbutton', { name: 'Month' }).tap({ position: { x: 32, y: 30 } });
    expect(await page.evaluate(() => byId('date').month)).toBe(12);
  });
});

test.describe('ios', () => {
  test.use({ look: 'ios', viewport: { width: 393, height: 852 }, deviceScaleFactor: 3 });

  test("text is within 2% of San Francisco's width", async ({ show, box }) => {
    // The ink's width on the device. A line is wider by its first and last letters' margins.
    const MARGINS_EM = 0.1;
    const sentences = [
      ['Hello NativeScript!', 17, 139],
      ['Please try again later.', 17, 160],
      ['Are you sure you want to', 17, 187.3],
      ['Enter your credentials', 17, 164.3],
      ['Choose your language:', 17, 173.3],
      ['First Tab Content', 17, 128.7],
      ['This is a button!', 15, 107.7],
      ['TypeScript', 20, 93.7],
      ["Horizontal with variable item's width", 17, 287, 600],
    ];
    await show(
      alone(
        sentences
          .map(
            ([text, size, , weight = 400], at) =>
              `<Label id="s${at}" text="${text}" fontSize="${size}" fontWeight="${weight}" />`,
          )
          .join(''),
      ),
    );
    for (const [at, [text, size, ink]] of sentences.entries())
      expect
        .soft(Math.abs((await box(`s${at}`))[2] / (ink + MARGINS_EM * size) - 1), text)
        .toBeLessThan(0.02);
  });

  test("widgets and dialogs have the device's sizes", async ({ app, page, show, box }) => {
    await show(
      alone(`<Label id="label" width="50" /><Button id="button" text="x" /><Switch id="switch" /><ListPicker id="list" />
        <TextView id="lines" width="100" text="a&#10;b&#10;c&#10;d" /><DatePicker year="2023" month="8" day="28" />`),
    );
    const sizes = {
      label: [50, 20.3],
      button: [30, 30],
      switch: [51, 31],
      list: [320, 216],
      lines: [100, 73],
    };
    for (const [id, size] of Object.entries(sizes))
      expect.soft((await box(id)).slice(2), id).toEqual(near(size));
    const { x, width, height } = await page.getByRole('button', { name: 'Aug 28, 2023' }).boundingBox();
    expect([x, width, height]).toEqual(near([266, 127, 34.3]));

    expect(await dialogSize(app, page, 'confirm', { ...TEXTS, neutralButtonText: 'Later' })).toEqual({
      size: near([270, 213]),
      texts: ['Title', 'Message', 'No', 'Later', 'OK'],
    });
  });

  test('a layout clips its children only once it has a background', async ({ app, show }) => {
    await show(
      '<StackLayout><AbsoluteLayout id="bare" /><AbsoluteLayout id="painted" backgroundColor="red" /></StackLayout>',
    );
    await expect(app.view({ id: 'bare' })).toHaveCSS('overflow', 'visible');
    await expect(app.view({ id: 'painted' })).toHaveCSS('overflow', 'clip');
  });

  test('compact pickers open to be changed, and a sixth tab is under More', async ({ app, page, show }) => {
    await show(`<StackLayout><DatePicker id="date" year="2023" month="8" day="28" minDate="2023/08/10" />
      <TimePicker id="time" hour="9" minute="41" /></StackLayout>`);
    await app.tap(page.getByText('Aug 28, 2023'));
    await expect(page.getByRole('button', { name: 'August 9, 2023' })).toBeDisabled();
    await page.getByRole('button', { name: 'Next month' }).tap();
    await page.getByRole('button', { name: 'September 3, 2023' }).tap();
    await page.keyboard.press('Escape');
    await app.tap(page.getByText('9:41 AM'));
    await page.getByRole('spinbutton', { name: 'AM or PM' }).press('ArrowDown');
    await page.keyboard.press('Escape');
    await expect(page.getByRole('button')).toHaveText(['Sep 3, 2023', '9:41 PM']);
    expect(await page.evaluate(() => [byId('date').month, byId('date').day, byId('time').hour])).toEqual([
      9, 3, 21,
    ]);

    const tabs = [...'ABCDEF'].map(
      (name) => `<TabViewItem title="${name}"><Label text="Pane ${name}" /></TabViewItem>`,
    );
    await show(`<TabView>${tabs.join('')}</TabView>`);
    await expect(page.getByRole('tab')).toHaveText([...'ABCD', 'More']);
    await app.tap(page.getByRole('tab', { name: 'More' }));
    await app.tap(page.getByRole('button', { name: 'F' }));
    await expect(app.view('Pane F')).toBeVisible();
    await expect(page.getByRole('tab', { selected: true })).toHaveText('More');
  });
});
