// The data form, the chart, the calendar and the autocomplete, as their manuals use them.
import { expect, test } from './support.ts';

test("a data form keeps its source's types, what is being typed, and changes to any of its properties", async ({
  app,
  page,
}) => {
  await page.evaluate(() => {
    show(
      '<f:RadDataForm xmlns:f="nativescript-ui-dataform" id="form" commitMode="Manual" editorUpdate="tell" groupUpdate="tell" />',
      '',
      {
        tell: ({ propertyName, groupName }) => log.push(propertyName ?? groupName),
      },
    );
    const propertyAnnotations = [
      {
        name: 'size',
        editor: 'Text',
        groupName: 'Facts',
        validators: [{ name: 'NonEmpty', params: { successMessage: 'Fine' } }],
      },
      { name: 'count', editor: 'Number' },
      { name: 'born', editor: 'DatePicker' },
      { name: 'met', editor: 'DatePicker' },
    ];
    globalThis.source = ns.fromObject({
      size: 1,
      count: 2,
      born: new Date(2000, 0, 2),
      met: new Date(2010, 4, 6).toJSON(),
      note: '',
      extra: '',
    });
    Object.assign(byId('form'), { source, metadata: { propertyAnnotations } });
  });
  await expect(page.getByLabel('Met')).toHaveValue('2010-05-06');
  await page.getByLabel('Count').fill('');
  await page.getByLabel('Born').fill('2001-03-04');
  await page.getByLabel('Size').fill('77');
  expect(await page.evaluate(() => log)).toEqual(['Facts', 'size', 'count', 'born', 'met', 'note', 'extra']);
  await page.evaluate(() => {
    byId('form').getPropertyByName('extra').hidden = true;
    byId('form').getPropertyByName('count').readOnly = true;
    source.set('note', 'From the app');
  });
  await expect(page.getByLabel('Extra')).toBeHidden();
  await expect(page.getByLabel('Count')).toBeDisabled();
  await expect(page.getByLabel('Note')).toHaveValue('From the app');
  await expect(page.getByLabel('Size')).toBeFocused();
  await expect(app.view('Fine')).toBeVisible();
  const kept = await page.evaluate(
    () => (byId('form').commitAll(), [source.size, source.count, source.born.toDateString()]),
  );
  expect(kept).toEqual([77, null, 'Sun Mar 04 2001']);
});

test('a chart orders its dates, stacks shares, formats labels, and selects only when it may', async ({
  app,
  page,
}) => {
  await page.evaluate(() => {
    const series = (name) =>
      `<c:BarSeries items="{{ ${name} }}" categoryProperty="day" valueProperty="sum" stackMode="Stack100" />`;
    show(
      `<c:RadCartesianChart xmlns:c="nativescript-ui-chart" id="chart" pointSelected="tell" pointDeselected="tell" seriesSelected="tell">
      <c:RadCartesianChart.series>${series('one')}${series('two')}</c:RadCartesianChart.series>
      <c:RadCartesianChart.grid><c:RadCartesianChartGrid verticalLinesVisible="true" /></c:RadCartesianChart.grid>
      <c:RadCartesianChart.trackball><c:Trackball /></c:RadCartesianChart.trackball>
      <c:RadCartesianChart.horizontalAxis><c:DateTimeCategoricalAxis dateFormat="MMM" /></c:RadCartesianChart.horizontalAxis>
      <c:RadCartesianChart.verticalAxis><c:LinearAxis labelFormat="%.1f kg" /></c:RadCartesianChart.verticalAxis></c:RadCartesianChart>`,
      '',
      { tell: ({ eventName, pointIndex }) => log.push(`${eventName} ${pointIndex}`) },
    );
    const at = (month, day, sum) => ({ day: new Date(2020, month, day), sum });
    byId('chart').bindingContext = { one: [at(2, 1, 10), at(0, 1, 5), at(0, 9, 5)], two: [at(2, 1, 30)] };
  });
  await expect(page.getByRole('img')).toHaveAccessibleName('Chart: Jan, Jan, Mar');
  const drawn = () =>
    page.evaluate(() => {
      const { data, scales, options } = byId('chart').chart;
      return [
        data.datasets[0].data[0].y,
        scales.value0.ticks.at(-1).label,
        scales.x.options.grid.drawOnChartArea,
        options.plugins.tooltip.enabled,
      ];
    });
  await app.settle();
  expect(await drawn()).toEqual([25, '100%', true, true]);
  await app.tap({ x: 100, y: 600 });
  await page.evaluate(() => (byId('chart').pointSelectionMode = 'Single'));
  for (const x of [100, 215]) {
    await app.settle();
    await app.tap({ x, y: 600 });
  }
  expect(await page.evaluate(() => log)).toEqual(['pointSelected 1', 'pointSelected 2', 'pointDeselected 1']);
  await page.evaluate(() => byId('chart').series.forEach((series) => (series.stackMode = 'Stack')));
  await expect.poll(drawn).toEqual([10, '40.0 kg', true, true]);
});

test('a calendar starts its week as the locale does, and tells of each day of a range', async ({
  app,
  page,
}) => {
  await page.evaluate(() =>
    show(
      '<c:RadCalendar xmlns:c="nativescript-ui-calendar" displayedDate="2024/01/15" selectionMode="Range" locale="de-DE" dateSelected="tell" />',
      '',
      {
        tell: ({ date }) => log.push(date.getDate()),
      },
    ),
  );
  await expect(page.locator('.ns-calendar small').first()).toHaveText(/^Mo/);
  for (const day of [10, 13]) await page.getByRole('button', { name: `${day}. Januar 2024` }).tap();
  expect(await app.page.evaluate(() => log)).toEqual([10, 11, 12, 13]);
});

test('autocomplete tells of its focus, closes when it is left, and can be cleared', async ({ app, page }) => {
  await page.evaluate(() => {
    const tell = ({ eventName }) => log.push(eventName);
    show(
      `<StackLayout><TextField hint="Other" /><a:RadAutoCompleteTextView xmlns:a="nativescript-ui-autocomplete" id="auto" hint="Town" focus="tell" blur="tell" /></StackLayout>`,
      '',
      { tell },
    );
    byId('auto').items = [{ text: 'Oslo' }];
  });
  await page.getByPlaceholder('Town').fill('o');
  await expect(app.view('Oslo')).toBeVisible();
  await page.getByPlaceholder('Other').tap();
  await expect(page.getByText('Oslo')).toBeHidden();
  await page.getByRole('button', { name: 'Clear' }).tap();
  await expect(page.getByPlaceholder('Town')).toHaveValue('');
  const old = await page.evaluate(() => [
    ...log,
    plugin('nativescript-ui-autocomplete').DisplayMode.Tokens,
    plugin('nativescript-ui-listview').ListViewViewTypes.ItemView,
    plugin('nativescript-ui-chart').SeriesStackMode.Stack,
    plugin('nativescript-ui-calendar').SelectionShape.Round,
    new (plugin('nativescript-ui-calendar').DateRange)(new Date(2), new Date(1)).startDate.getTime(),
  ]);
  expect(old).toEqual(['focus', 'blur', 'Tokens', 'ItemView', 'Stack', 'Round', 1]);
});
