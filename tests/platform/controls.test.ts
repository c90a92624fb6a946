import { expect, test } from '../support/lab.ts';

/** Reads properties of the view with this id. */
const read = (page, id, ...names) =>
  page.evaluate((args) => args.names.map((name) => byId(args.id)[name]), { id, names });
const set = (page, id, values) =>
  page.evaluate((args) => void Object.assign(byId(args.id), args.values), { id, values });

test('a switch, a slider and a segmented bar follow the user and the app', async ({ app, page, show }) => {
  await show(`<StackLayout>
    <Switch id="switch" horizontalAlignment="left" />
    <Slider id="slider" minValue="10" maxValue="20" value="12" />
    <Progress id="progress" value="25" maxValue="50" />
    <ActivityIndicator id="spinner" />
    <SegmentedBar id="bar"><SegmentedBarItem title="One" /><SegmentedBarItem title="Two" /></SegmentedBar>
  </StackLayout>`);
  await app.tap({ id: 'switch' });
  expect(await read(page, 'switch', 'checked')).toEqual([true]);
  await set(page, 'switch', { checked: false, isEnabled: false });
  await app.tap({ id: 'switch' });
  await expect(page.getByRole('switch')).not.toBeChecked();

  await page.getByRole('slider').press('ArrowRight');
  expect(await read(page, 'slider', 'value')).toEqual([13]);
  await app.tap({ id: 'slider' }, { at: { x: 388 } });
  expect(await read(page, 'slider', 'value')).toEqual([20]);
  await set(page, 'slider', { maxValue: 15 });
  await expect(page.getByRole('slider')).toHaveValue('15');

  await expect(page.getByRole('progressbar')).toHaveAttribute('aria-valuenow', '25');
  await set(page, 'spinner', { busy: true });
  await expect(page.getByRole('progressbar', { name: 'Busy' })).toBeVisible();

  await app.tap(page.getByText('Two'));
  expect(await read(page, 'bar', 'selectedIndex')).toEqual([1]);
  await set(page, 'bar', { selectedIndex: 0 });
  await expect(page.getByRole('radio', { name: 'One' })).toBeChecked();
});

test('pickers turn by touch and by key, within their limits', async ({ app, page, show }) => {
  await show(`<StackLayout>
    <DatePicker id="date" year="2024" month="1" day="31" />
    <TimePicker id="time" hour="9" minute="30" minuteInterval="15" maxHour="10" maxMinute="45" />
    <ListPicker id="list" />
  </StackLayout>`);
  await page.getByRole('spinbutton', { name: 'Month' }).press('ArrowDown');
  expect(await read(page, 'date', 'year', 'month', 'day')).toEqual([2024, 2, 29]);
  await page.evaluate(() => (byId('date').maxDate = new Date(2025, 0, 15)));
  await page.getByRole('spinbutton', { name: 'Year' }).press('End');
  expect(await read(page, 'date', 'year', 'month', 'day')).toEqual([2025, 1, 15]);

  await page.getByRole('spinbutton', { name: 'Minute' }).press('ArrowDown');
  await page.getByRole('spinbutton', { name: 'Hour' }).press('End');
  expect(await read(page, 'time', 'hour', 'minute')).toEqual([10, 45]);

  await set(page, 'list', { items: ['a', 'b', 'c', 'd', 'e'], selectedIndex: 0 });
  await app.settle();
  // Past the end, since on a busy page the browser spends more of a drag on deciding to scroll.
  await app.drag({ id: 'list' }, { y: -300 });
  await expect.poll(() => read(page, 'list', 'selectedIndex', 'selectedValue')).toEqual([4, 'e']);
  await page.getByText('c', { exact: true }).tap();
  await expect.poll(() => read(page, 'list', 'selectedIndex', 'selectedValue')).toEqual([2, 'c']);
});

test('a field tells the keyboard what it wants, and a text view grows', async ({ app, page, show, box }) => {
  await show(`<StackLayout>
    <TextField id="field" hint="Mail" keyboardType="email" returnKeyType="send" maxLength="4" autocorrect="false" />
    <TextField hint="Secret" secure="true" />
    <TextView id="note" hint="Note" />
    <SearchBar id="search" />
  </StackLayout>`);
  const field = page.getByPlaceholder('Mail');
  await expect(field).toHaveAttribute('inputmode', 'email');
  await expect(field).toHaveAttribute('enterkeyhint', 'send');
  await expect(page.getByPlaceholder('Secret')).toHaveAttribute('type', 'password');
  await field.pressSequentially('abcdef');
  expect(await read(page, 'field', 'text')).toEqual(['abcd']);

  const [, , , oneLine] = await box('note');
  await page.getByPlaceholder('Note').pressSequentially('a\nb\nc');
  await app.settle();
  // Roboto's line is 21.1 at size 18, and the sum is rounded up.
  expect((await box('note'))[3]).toBe(oneLine + 43);

  await page.evaluate(() => byId('search').on('submit', ({ object }) => log.push(object.text)));
  await page.evaluate(() => byId('search').on('clear', ({ object }) => log.push(object.text)));
  await page.getByRole('searchbox').pressSequentially('cat\n');
  await app.tap(page.getByRole('button', { name: 'Clear' }));
  expect(await page.evaluate(() => log)).toEqual(['cat', '']);
});

test('accessibility properties become ARIA', async ({ page, show }) => {
  await show(`<StackLayout>
    <Label text="Title" accessibilityRole="header" />
    <GridLayout height="20" accessibilityRole="checkbox" accessibilityState="checked" accessibilityLabel="Agree" accessibilityHint="Needed" />
    <Label text="Decoration" accessibilityHidden="true" />
    <Image height="20" accessibilityLabel="Logo" />
    <Label text="Saved" accessibilityLiveRegion="polite" />
  </StackLayout>`);
  expect(await page.locator('body').ariaSnapshot()).toBe(`- main:
  - heading "Title" [level=2]
  - checkbox "Agree" [checked]
  - img "Logo"
  - text: Saved`);
  await expect(page.getByRole('checkbox')).toHaveAccessibleDescription('Needed');
  await expect(page.getByText('Saved')).toHaveAttribute('aria-live', 'polite');
});

test('right-to-left reaches every view that sets no direction, while the app runs', async ({
  app,
  page,
  show,
  box,
}) => {
  await show(`<StackLayout id="root">
    <FlexboxLayout><Label id="first" width="50" height="10" /><Label width="50" /></FlexboxLayout>
    <FlexboxLayout style="direction: ltr"><Label id="own" width="50" height="10" /></FlexboxLayout>
    <Label id="start" width="30" height="10" horizontalAlignment="start" />
  </StackLayout>`);
  const lefts = async () => Promise.all(['first', 'own', 'start'].map(async (id) => (await box(id))[0]));
  expect(await lefts()).toEqual([0, 0, 0]);
  await page.evaluate(() => (document.dir = 'rtl'));
  await app.settle();
  expect(await lefts()).toEqual([340, 0, 360]);
});

test('the app keeps clear of a notch and a home bar', async ({ page, show, box }) => {
  await show('<GridLayout id="root" />');
  const device = await page.context().newCDPSession(page);
  await device.send('Emulation.setSafeAreaInsetsOverride', { insets: { top: 47, bottom: 34 } });
  await page.setViewportSize({ width: 400, height: 844 });
  await expect.poll(() => box('root')).toEqual([0, 47, 400, 844 - 47 - 34]);
});

test('a SplitView shows columns side by side where there is room', async ({ app, page, show, box }) => {
  await show(`<SplitView id="split">
    <GridLayout id="list" splitRole="primary" /><GridLayout id="detail" splitRole="secondary" />
  </SplitView>`);
  await expect(app.view({ id: 'detail' })).toBeHidden();
  await page.evaluate(() => byId('split').showSecondary());
  await expect(app.view({ id: 'list' })).toBeHidden();
  await page.setViewportSize({ width: 1000, height: 600 });
  await expect.poll(() => box('detail')).toEqual([320, 0, 680, 600]);
  expect(await box('list')).toEqual([0, 0, 320, 600]);
});

test.describe('in the ios look', () => {
  test.use({ look: 'ios' });

  test('a chosen segment can be read, whichever of its colours the app sets', async ({ page, show }) => {
    await show(`<StackLayout>
    <SegmentedBar selectedBackgroundColor="navy"><SegmentedBarItem title="On navy" /></SegmentedBar>
    <SegmentedBar color="white" backgroundColor="navy"><SegmentedBarItem title="Pale" /></SegmentedBar>
    <SegmentedBar selectedBackgroundColor="gold"><SegmentedBarItem title="On gold" /></SegmentedBar>
    <SegmentedBar selectedBackgroundColor="navy" color="red"><SegmentedBarItem title="Own" /></SegmentedBar>
  </StackLayout>`);
    await expect(page.getByText('On navy')).toHaveCSS('color', 'rgb(255, 255, 255)');
    await expect(page.getByText('On gold')).toHaveCSS('color', 'rgb(0, 0, 0)');
    await expect(page.getByText('Own', { exact: true })).toHaveCSS('color', 'rgb(255, 0, 0)');
    await expect(page.getByText('Pale')).toHaveCSS('background-color', /^rgba\(255, 255, 255, 0\.3/);
  });
});

test('a Placeholder shows the element that the app makes', async ({ app, page, box }) => {
  await page.evaluate(() =>
    show('<StackLayout><Placeholder id="own" height="40" creatingView="make" /></StackLayout>', '', {
      make: (args) => (args.view = document.createElement('canvas')),
    }),
  );
  await app.settle();
  await expect(page.locator('canvas')).toBeVisible();
  expect(await box('own')).toEqual([0, 0, 390, 40]);
});

test("a button with no padding shows its text's first and last letters", async ({ page, show }) => {
  await show(
    '<StackLayout><Button text="Add item" padding="0" margin="20" horizontalAlignment="center" /></StackLayout>',
  );
  const isDrawn = await page.getByRole('button', { name: 'Add item' }).evaluate((button) => {
    const { left, right, top, height } = button.getBoundingClientRect();
    return [left + 1, right - 2].map((x) => button.contains(document.elementFromPoint(x, top + height / 2)));
  });
  expect(isDrawn).toEqual([true, true]);
});

test('an image with a data address has its size at once, and an async one says when it is loading', async ({
  app,
  page,
  show,
}) => {
  await show('<StackLayout><Image id="now" /><Image id="later" loadMode="async" /></StackLayout>');
  const widthAtOnce = await page.evaluate(() => {
    const src = Object.assign(document.createElement('canvas'), { width: 7 }).toDataURL();
    byId('later').on('isLoadingChange', ({ value }) => log.push(value));
    byId('now').src = byId('later').src = src;
    return byId('now').imageSource.width;
  });
  await app.settle();
  expect([widthAtOnce, await page.evaluate(() => log)]).toEqual([7, [true, false]]);
});
