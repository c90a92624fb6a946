// What the READMEs of the plugins' controls do, where they once differed from the plugins.
import { expect, test } from './support.ts';

test("a drop-down's index stays among its items, and a radio button stays chosen", async ({
  app,
  page,
  show,
  box,
}) => {
  await show(`<StackLayout xmlns:d="nativescript-drop-down" xmlns:c="@nstudio/nativescript-checkbox">
    <d:DropDown id="list" selectedIndex="2" itemsPadding="4" />
    <c:CheckBox id="plain" text="One" horizontalAlignment="left" />
    <c:CheckBox id="round" text="One" boxType="circle" checkPadding="20,0" horizontalAlignment="left" /></StackLayout>`);
  const indexes = await page.evaluate(() =>
    [
      { items: ['a', 'b', 'c'] },
      { items: ['a', 'b'] },
      { selectedIndex: -1 },
      { selectedIndex: 9 },
      { items: [] },
    ].map((change) => Object.assign(byId('list'), change).selectedIndex),
  );
  expect(indexes).toEqual([2, 1, 0, 1, null]);
  for (const _ of [1, 2]) await page.getByRole('radio').tap();
  await expect(page.getByRole('radio')).toBeChecked();
  const scale = await page.evaluate(() => ns.Screen.mainScreen.scale);
  expect((await box('round'))[2] - (await box('plain'))[2]).toBeCloseTo(40 / scale, 0);
  expect(app.warnings).toEqual([expect.stringContaining('DropDown.itemsPadding has no web implementation')]);
});

test('date and time fields pass their properties and listeners on, and compare dates by value', async ({
  app,
  page,
}) => {
  await page.evaluate(() => {
    show(`<d:DateTimePickerFields xmlns:d="nativescript-datetimepicker" id="both" orientation="vertical" locale="de_DE"
      hintDate="Day" hintTime="Time" dateFormat="d MMMM y" pickerTitleDate="When?" pickerOkText="Yes" pickerDefaultDate="2020/03/04" />`);
    byId('both').on('datePickerOpened', () => log.push('opened'));
  });
  const [day, time] = ['Day', 'Time'].map((hint) => page.getByPlaceholder(hint));
  await day.tap();
  await expect(app.view('When?')).toBeVisible();
  await app.tap('Yes');
  await expect(day).toHaveValue('4 März 2020');
  expect((await time.boundingBox()).y).toBeGreaterThan((await day.boundingBox()).y);
  await page.evaluate(() => {
    byId('both').dateField.on('dateChange', () => log.push('changed'));
    byId('both').dateField.date = new Date(byId('both').dateField.date);
    byId('both').isEnabled = false;
  });
  await expect(time).toBeDisabled();
  expect(await page.evaluate(() => log)).toEqual(['opened']);
});

test('a carousel with no template shows its children, and tells its offset as a share of a page', async ({
  app,
  page,
}) => {
  await page.evaluate(() => {
    show(`<c:Carousel xmlns:c="nativescript-carousel" id="slides">
      <c:CarouselItem><Label text="First slide" /></c:CarouselItem><c:CarouselItem><Label text="Second slide" /></c:CarouselItem></c:Carousel>`);
    byId('slides').items = ['one', 'two'];
    byId('slides').on('pageScrolling', ({ state }) => log.push(state.offset));
  });
  await expect(app.view('First slide')).toBeInViewport();
  await app.swipe({ id: 'slides' }, 'left');
  await expect(app.view('Second slide')).toBeInViewport();
  const most = await page.evaluate(() => Math.max(...log));
  expect([most > 0.3, most < 1]).toEqual([true, true]);
});

test("Material's bar, progress, field and prompt honour their properties", async ({ app, page, show }) => {
  await show(`<StackLayout xmlns:b="nativescript-material-bottomnavigationbar" xmlns:p="nativescript-material-progress" xmlns:t="nativescript-material-textfield">
    <b:BottomNavigationBar id="bar" badgeColor="lime" /><p:Progress id="progress" indeterminate="true" busy="true" />
    <t:TextField hint="Name" floatingColor="red" floatingInactiveColor="blue" /></StackLayout>`);
  await page.evaluate(() => {
    const { BottomNavigationTab } = plugin('nativescript-material-bottomnavigationbar');
    byId('bar').tabs = ['Home', 'Away'].map((title) => Object.assign(new BottomNavigationTab(), { title }));
    byId('bar').showBadge(1, 7);
    byId('progress').busy = false;
  });
  await expect(page.getByText('Away')).toBeVisible();
  await expect(page.getByText('7')).toHaveCSS('background-color', 'rgb(0, 255, 0)');
  await expect(page.getByRole('progressbar')).toBeHidden();
  await expect(page.getByText('Name')).toHaveCSS('color', 'rgb(0, 0, 255)');
  await page.getByPlaceholder('Name').tap();
  await expect(page.getByText('Name')).toHaveCSS('color', 'rgb(255, 0, 0)');

  const answer = page.evaluate(() =>
    plugin('nativescript-material-dialogs').prompt({
      hintText: 'Code',
      helperText: 'Three digits',
      textFieldProperties: { maxLength: 3 },
    }),
  );
  await expect(page.getByText('Three digits')).toBeVisible();
  await page.getByPlaceholder('Code').pressSequentially('12345');
  await app.tap('OK');
  expect(await answer).toEqual({ result: true, text: '123' });
});

test("an SVG's source is read from an address", async ({ app }) => {
  const width = await app.page.evaluate(async () => {
    const source = new (plugin('@sergeymell/nativescript-svg').ImageSourceSVG)();
    await source.fromUrl(
      'data:image/svg+xml,<svg xmlns="http://www.w3.org/2000/svg" width="12" height="5"/>',
    );
    return source.width;
  });
  expect(width).toBe(12);
});
