import { createServer } from 'node:http';
import { expect, test } from './support.ts';

const pixelAt = (view, x, y) =>
  view
    .locator('canvas')
    .evaluate(
      (canvas, at) => [
        ...canvas.getContext('2d').getImageData(...at.map((each) => each * devicePixelRatio), 1, 1).data,
      ],
      [x, y],
    );

test('a data form edits its source, and commits only what is valid', async ({ app, page }) => {
  await page.evaluate(() => {
    show(`<f:RadDataForm xmlns:f="nativescript-ui-dataform" id="form" source="{{ person }}"><f:RadDataForm.properties>
      <f:EntityProperty name="mail" displayName="Mail"><f:EntityProperty.validators><f:EmailValidator errorMessage="Not a mail" /></f:EntityProperty.validators></f:EntityProperty>
      <f:EntityProperty name="town" valuesProvider="{{ towns }}"><f:EntityProperty.editor><f:PropertyEditor type="Picker" /></f:EntityProperty.editor></f:EntityProperty>
    </f:RadDataForm.properties></f:RadDataForm>`);
    byId('form').metadata = {
      propertyAnnotations: [
        { name: 'id', hidden: true },
        { name: 'age', groupName: 'More', validators: [{ name: 'RangeValidator', params: { maximum: 99 } }] },
      ],
    };
    byId('form').bindingContext = {
      towns: ['Oslo', 'Lima'],
      person: (globalThis.person = { id: 1, mail: 'a@b.no', town: 'Oslo', age: 30, isMember: false }),
    };
  });
  await page.getByLabel('Mail').fill('nonsense');
  await expect(app.view('Not a mail')).toBeVisible();
  await page.getByLabel('Town').selectOption('Lima');
  await page.getByLabel('Age').fill('31');
  await page.getByRole('switch', { name: 'Is Member' }).tap();
  await expect(app.view('More')).toBeVisible();
  expect(await page.evaluate(async () => [person, await byId('form').validateAll()])).toEqual([
    { id: 1, mail: 'a@b.no', town: 'Lima', age: 31, isMember: true },
    false,
  ]);
});

test('autocomplete suggests, and turns a choice into a token', async ({ app, page, show }) => {
  await show(
    '<StackLayout><a:RadAutoCompleteTextView xmlns:a="nativescript-ui-autocomplete" id="auto" displayMode="Tokens" hint="Town" /></StackLayout>',
  );
  await page.evaluate(
    () =>
      (byId('auto').items = new ns.ObservableArray(
        ['Oslo', 'Osaka', 'Lima'].map(
          (text) => new (plugin('nativescript-ui-autocomplete').TokenModel)(text),
        ),
      )),
  );
  await page.getByPlaceholder('Town').fill('os');
  await expect(page.getByRole('button')).toHaveText(['×', 'Oslo', 'Osaka']);
  await app.tap('Osaka');
  await expect(page.getByRole('button').first()).toHaveAccessibleName('Remove Osaka');
  expect(await page.evaluate(() => [byId('auto').tokens().length, byId('auto').text])).toEqual([1, '']);
});

test("a calendar turns its pages, and lists a chosen day's events", async ({ app, page, show }) => {
  await show(
    '<c:RadCalendar xmlns:c="nativescript-ui-calendar" id="calendar" displayedDate="2024/01/15" eventsViewMode="Inline" locale="en-US" />',
  );
  await page.evaluate(
    () =>
      (byId('calendar').eventSource = [
        new (plugin('nativescript-ui-calendar').CalendarEvent)(
          'Leap',
          new Date(2024, 1, 29, 9),
          new Date(2024, 1, 29, 10),
        ),
      ]),
  );
  await app.swipe({ x: 300, y: 200 }, 'left');
  await page.getByRole('button', { name: 'Thursday, February 29, 2024' }).tap();
  await expect(page.getByRole('button', { name: 'Leap' })).toBeVisible();
  expect(await page.evaluate(() => byId('calendar').selectedDate.getDate())).toBe(29);
});

test("Telerik's chart draws its bound series, and follows it", async ({ app, page }) => {
  // The library comes only after the chart has been asked to draw twice, first with no items.
  let release;
  const held = new Promise((resolve) => (release = resolve));
  await page.route('**/chart*.js*', (route) => held.then(() => route.continue()));
  const requested = page.waitForRequest('**/chart*.js*');
  await page.evaluate(
    (xml) => void show(xml),
    `<c:RadCartesianChart xmlns:c="nativescript-ui-chart" id="chart">
    <c:RadCartesianChart.series><c:BarSeries items="{{ sales }}" categoryProperty="town" valueProperty="sum" fillColor="red" /></c:RadCartesianChart.series>
    <c:RadCartesianChart.verticalAxis><c:LinearAxis maximum="10" /></c:RadCartesianChart.verticalAxis></c:RadCartesianChart>`,
  );
  await requested;
  await page.evaluate(async () => {
    byId('chart').bindingContext = {
      sales: (globalThis.sales = new ns.ObservableArray([{ town: 'Oslo', sum: 2 }])),
    };
    await new Promise(requestAnimationFrame);
  });
  release();
  const chart = app.view({ id: 'chart' });
  await expect.poll(() => pixelAt(chart, 220, 750)).toEqual([255, 0, 0, 255]);
  expect(await pixelAt(chart, 220, 300)).not.toEqual([255, 0, 0, 255]);
  await page.evaluate(() => sales.setItem(0, { town: 'Lima', sum: 9 }));
  await expect.poll(() => pixelAt(chart, 220, 300)).toEqual([255, 0, 0, 255]);
  await expect(page.getByRole('img')).toHaveAccessibleName('Chart: Lima');
});

test("a canvas draws with Android's calls, and the community's chart runs on it", async ({ app, page }) => {
  await page.evaluate(() => {
    const { Paint } = plugin('@nativescript-community/ui-canvas');
    const [{ BarData }, { BarDataSet }] = ['BarData', 'BarDataSet'].map((name) =>
      plugin(`@nativescript-community/ui-chart/data/${name}`),
    );
    show(
      `<GridLayout rows="100, 300" xmlns:c="@nativescript-community/ui-canvas" xmlns:h="@nativescript-community/ui-chart"><c:CanvasView id="canvas" draw="draw" /><h:BarChart id="bars" row="1" /></GridLayout>`,
      '',
      {
        draw({ canvas }) {
          const paint = new Paint();
          paint.setColor('blue');
          canvas.translate(100, 0);
          canvas.drawCircle(50, 50, 20, paint);
        },
      },
    );
    const set = new BarDataSet(
      [
        { x: 0, y: 1 },
        { x: 1, y: 9 },
      ],
      'Sales',
      'x',
      'y',
    );
    set.color = 'red';
    byId('bars').data = new BarData([set]);
  });
  await app.settle();
  expect(await pixelAt(app.view({ id: 'canvas' }), 150, 50)).toEqual([0, 0, 255, 255]);
  const bars = app.view({ id: 'bars' });
  expect([await pixelAt(bars, 280, 140), (await pixelAt(bars, 110, 140))[0] === 255]).toEqual([
    [255, 0, 0, 255],
    false,
  ]);
});

test('gesture handlers honour their options', async ({ app, page, show }) => {
  await show('<GridLayout id="area" />');
  await page.evaluate(() => {
    const { Manager, GestureHandlerStateEvent, GestureState } = plugin(
      '@nativescript-community/gesturehandler',
    );
    const options = { pan: { minDist: 200, failOffsetXStart: -20 }, tap: {}, longPress: {}, pinch: {} };
    for (const type in options) {
      const handler = Manager.getInstance().createGestureHandler(type, 1, options[type]);
      handler.on(
        GestureHandlerStateEvent,
        ({ data }) => data.state === GestureState.ACTIVE && log.push(type),
      );
      handler.attachToView(byId('area'));
    }
  });
  const centre = { x: 300, y: 300 };
  for (const by of [{ y: 50 }, { x: -250 }, { y: 250 }]) await app.drag(centre, by);
  await app.tap(centre);
  await app.longPress(centre);
  await app.pinch(centre, 1.5);
  expect(await page.evaluate(() => log)).toEqual(['pan', 'tap', 'longPress', 'pinch']);
});

test('a navigation bar tells of its tabs, and the persistent sheet runs as it is', async ({
  app,
  page,
  box,
}) => {
  await page.evaluate(() =>
    show(
      `<GridLayout rows="auto, *" xmlns:n="@nativescript-community/ui-material-bottomnavigationbar" xmlns:s="@nativescript-community/ui-persistent-bottomsheet">
    <n:BottomNavigationBar tabSelected="selected"><n:BottomNavigationTab title="One" /><n:BottomNavigationTab title="Two" /></n:BottomNavigationBar>
    <s:PersistentBottomSheet loaded="loaded" row="1" />
  </GridLayout>`,
      '',
      {
        loaded: ({ object }) =>
          Object.assign(object, {
            steps: [100, 300],
            bottomSheet: ns.Builder.parse('<GridLayout id="sheet" width="100%" height="300" />'),
          }),
        selected: ({ newIndex }) => log.push(newIndex),
      },
    ),
  );
  await app.settle();
  await page.getByRole('button', { name: 'Two' }).tap();
  await app.drag({ x: 200, y: 800 }, { y: -190 });
  await expect
    .poll(async () => [await page.evaluate(() => log), (await box('sheet'))[1]])
    .toEqual([[1], 544]);
});

test('https sends its body and parameters, and reads the answer', async ({ app }) => {
  const server = createServer(async (request, response) => {
    let body = '';
    for await (const chunk of request) body += chunk;
    response
      .writeHead(200, { 'access-control-allow-origin': '*', 'access-control-allow-headers': '*' })
      .end(JSON.stringify([request.url, body]));
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  const answer = await app.page
    .evaluate(
      async (url) =>
        (
          await plugin('@nativescript-community/https').request({
            url,
            method: 'POST',
            params: { q: 'a b' },
            body: { n: 1 },
          })
        ).content
          .toJSONAsync()
          .then(async (posted) => [
            ...posted,
            ...(await plugin('@klippa/nativescript-http').Http.getJSON(`${url}k`)),
          ]),
      `http://127.0.0.1:${server.address().port}/`,
    )
    .finally(() => server.close());
  expect(answer).toEqual(['/?q=a+b', '{"n":1}', '/k', '']);
});

test("bluetooth reaches a characteristic through the browser's chooser", async ({ app }) => {
  const result = await app.page.evaluate(async () => {
    const characteristic = {
      writeValueWithResponse: async (bytes) => log.push([...bytes]),
      readValue: async () => new DataView(Uint8Array.of(9, 72).buffer, 1),
    };
    const service = { getCharacteristic: async (uuid) => (log.push(uuid), characteristic) };
    const gatt = {
      connect: async () => {},
      getPrimaryServices: async () => [],
      getPrimaryService: async () => service,
    };
    Object.defineProperty(navigator, 'bluetooth', {
      value: {
        requestDevice: async (options) => ((globalThis.asked = options), { id: 'd', name: 'Strap', gatt }),
      },
    });
    const bluetooth = new (plugin('nativescript-bluetooth').Bluetooth)();
    const { UUID } = await new Promise((onDiscovered) =>
      bluetooth.startScanning({ filters: [{ serviceUUID: '180d' }], onDiscovered }),
    );
    await bluetooth.connect({ UUID });
    const address = { peripheralUUID: UUID, serviceUUID: '180d', characteristicUUID: '2A37' };
    await bluetooth.write({ ...address, value: '0x01,0x02' });
    return [...log, ...new Uint8Array((await bluetooth.read(address)).value)];
  });
  expect(result).toEqual(['00002a37-0000-1000-8000-00805f9b34fb', [1, 2], 72]);
  const known = await app.page.evaluate(async () => [
    (await plugin('nativescript-bluetooth').connect({ UUID: 'AA:BB' })).UUID,
    asked.optionalServices,
  ]);
  expect(known).toEqual([
    'AA:BB',
    expect.arrayContaining(['0000180f-0000-1000-8000-00805f9b34fb', '0000ffe0-0000-1000-8000-00805f9b34fb']),
  ]);
});

test("the camera view's shutter takes what the camera sees", async ({ app, page }) => {
  await page.evaluate(() => {
    const canvas = Object.assign(document.createElement('canvas'), { width: 64, height: 48 });
    setInterval(() => canvas.getContext('2d').fillRect(0, 0, 9, 9), 50);
    navigator.mediaDevices.getUserMedia = async () => canvas.captureStream();
    show(
      '<c:CameraPlus xmlns:c="@nstudio/nativescript-camera-plus" id="camera" photoCapturedEvent="taken" />',
      '',
      {
        taken: async ({ data }) => log.push((await ns.ImageSource.fromAsset(data)).width),
      },
    );
  });
  await page.waitForFunction(() => document.querySelector('video').readyState > 1);
  for (const answer of ['Retake', 'Save']) {
    await page.getByRole('button', { name: 'Take a picture' }).tap();
    await app.tap(answer);
  }
  await expect.poll(() => app.page.evaluate(() => log)).toEqual([64]);
  const scale = await page.evaluate(
    () => (byId('camera').takePicture({ width: 12 }), ns.Screen.mainScreen.scale),
  );
  await expect.poll(() => app.page.evaluate(() => log)).toEqual([64, 16 * scale]);
});

test("the Material tabs' setters reach their strip, and a collection view tells its offset", async ({
  app,
  page,
  show,
}) => {
  await show(`<GridLayout rows="200, *" xmlns:t="@nativescript-community/ui-material-tabs" xmlns:c="@nativescript-community/ui-collectionview">
    <t:Tabs id="tabs"><t:TabStrip><t:TabStripItem title="Old" /></t:TabStrip><t:TabContentItem><Label /></t:TabContentItem></t:Tabs>
    <c:CollectionView id="list" row="1" rowHeight="50"><c:CollectionView.itemTemplate><Label /></c:CollectionView.itemTemplate></c:CollectionView></GridLayout>`);
  await page.evaluate(() => {
    const tabs = byId('tabs');
    tabs.setTabBarItemTitle(tabs.tabStrip.items[0], 'New');
    tabs.setTabBarBackgroundColor(new ns.Color('red'));
    byId('list').items = Array(100).fill('');
  });
  await app.settle();
  await page.evaluate(() => byId('list').scrollToOffset(120));
  await expect(page.getByRole('tab')).toHaveAccessibleName(/^new$/i);
  await expect(app.view({ type: 'TabStrip' })).toHaveCSS('background-color', 'rgb(255, 0, 0)');
  await expect
    .poll(() => page.evaluate(() => [byId('list').verticalOffsetX, byId('list').verticalOffsetY]))
    .toEqual([0, 120]);
});
