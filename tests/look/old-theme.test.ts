// An app of core 6 with a theme of its own, which leaves the pickers as Android has them.
import { expect, test } from '../support/lab.ts';
import { expectPicture, shoot } from '../support/pictures.ts';
import { labWith, onPage, showPage } from './screens.ts';

test.use({ systemBars: true, deviceScaleFactor: 2, locale: 'en-US', colorScheme: 'dark' });
test.use(
  labWith({
    'package.json': JSON.stringify({ main: 'app/app.js', dependencies: { '@nativescript/core': '~6.5.0' } }),
    'App_Resources/Android/values/theme.xml': `<resources>
      <color name="leaf">#2e7d32</color>
      <style name="AppTheme" parent="Theme.AppCompat.Light.NoActionBar">
        <item name="colorPrimaryDark">#1b5e20</item><item name="colorAccent">#d81b60</item>
        <item name="toolbarStyle">@style/Bar</item>
      </style>
      <style name="Bar"><item name="android:background">@color/leaf</item><item name="titleTextColor">#fff</item></style>
    </resources>`,
  }),
);

test('the app lies between the bars, with capitals, its own colours, a calendar and a clock', async ({
  app,
  page,
  box,
}) => {
  await showPage(
    app,
    page,
    onPage(`<Button text="Save" /><Button text="Kept" textTransform="none" /><Label text="At the top" height="60" />
      <DatePicker id="date" year="2022" month="2" day="21" />`),
  );
  expect(await box('content')).toEqual([0, 80, 390, 740]);
  expect(await page.evaluate(() => ns.Screen.mainScreen.heightDIPs)).toBe(844);
  await expect(app.view({ type: 'Button' })).toHaveText(['SAVE', 'Kept'], { useInnerText: true });
  await expect(page.getByRole('button', { name: 'Save', exact: true })).toBeVisible();
  const shots = [await shoot(page)];
  await page.getByRole('button', { name: 'February 3, 2022' }).tap();
  await page.getByRole('button', { name: '2022', exact: true }).tap();
  await page.getByRole('button', { name: '2024' }).tap();
  expect(
    await page.evaluate(() => ns.Frame.topmost().currentPage.getViewById('date').date.toDateString()),
  ).toBe('Sat Feb 03 2024');

  await showPage(
    app,
    page,
    onPage('<TimePicker id="time" hour="14" minute="34" />').replace(
      '<Page',
      '<Page androidStatusBarBackground="navy"',
    ),
  );
  shots.push(await shoot(page));
  expectPicture('old-theme', shots);
  await page.getByRole('slider', { name: 'Hour' }).tap({ position: { x: 22, y: 112 } });
  await page.getByRole('slider', { name: 'Minute' }).tap({ position: { x: 112, y: 202 } });
  const time = await page.evaluate(() => ns.Frame.topmost().currentPage.getViewById('time').time);
  expect([time.getHours(), time.getMinutes()]).toEqual([21, 30]);
});

test('a page in a layout fills it', async ({ app, page, show, box }) => {
  await show('<FlexboxLayout id="flex" flexDirection="column" justifyContent="center" />');
  await page.evaluate(() =>
    byId('flex').addChild(ns.Builder.parse('<Page id="page"><Label text="a" /></Page>')),
  );
  await app.settle();
  expect(await box('page')).toEqual([0, 24, 390, 796]);
});
