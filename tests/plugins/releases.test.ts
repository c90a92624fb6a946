// What the READMEs of the most used device plugins do, for each major version whose results differ.
import { expect, PICTURE, test, withChosenPicture, withServer } from './support.ts';

test('geolocation 3 answers at once, and has its monitor', async ({ app, page, context }) => {
  await context.grantPermissions(['geolocation']);
  await context.setGeolocation({ latitude: 1, longitude: 2 });
  await app.page.evaluate(
    () => void (declare({ 'nativescript-geolocation': 3 }), plugin('nativescript-geolocation')),
  );
  await page.waitForFunction(() => plugin('nativescript-geolocation').isEnabled() === true);
  const seen = await page.evaluate(async () => {
    const { LocationMonitor: monitor } = plugin('nativescript-geolocation');
    const { longitude } = await new Promise((resolve) =>
      monitor.startLocationMonitoring({}, monitor.createListenerWithCallbackAndOptions(resolve)),
    );
    return [longitude, monitor.getLastKnownLocation().latitude];
  });
  expect(seen).toEqual([2, 1]);
});

test('geolocation waits for the user, knows no last location, and keeps to its least time', async ({
  app,
  page,
}) => {
  await page.clock.install();
  const seen = await app.page.evaluate(async () => {
    // A browser's prompt cannot be left open in a test. As Chromium does, this gives up at once if given no time.
    const asked = [];
    Object.assign(navigator.geolocation, {
      getCurrentPosition: (_found, failed, { timeout }) =>
        timeout ? asked.push(failed) : failed({ code: 3 }),
      watchPosition: (found) => ((globalThis.move = (latitude) => found({ coords: { latitude } })), 1),
    });
    navigator.permissions.query = async () => ({ state: 'prompt' });
    const geolocation = plugin('@nativescript/geolocation');
    const answers = [geolocation.enableLocationRequest(), geolocation.getCurrentLocation({ timeout: 0 })];
    while (asked.length < 2) await Promise.resolve();
    asked.forEach((failed, index) => failed({ code: index ? 1 : 3, PERMISSION_DENIED: 1 }));
    await geolocation.watchLocation(({ latitude }) => log.push(latitude), null, {
      minimumUpdateTime: 60_000,
    });
    [1, 2, 3].forEach(move);
    return [...(await Promise.all(answers.map((answer) => answer.catch(({ message }) => message)))), ...log];
  });
  expect(seen).toEqual([expect.stringContaining('Permission denied'), 'There is no last known location!', 1]);
  await page.clock.runFor(60_000);
  expect(await page.evaluate(() => log)).toEqual([1, 3]);
});

test('permissions knows what was granted before, and counts', async ({ app, page, context }) => {
  await context.grantPermissions(['geolocation']);
  await app.page.waitForFunction(() =>
    plugin('nativescript-permissions').hasPermission('ACCESS_FINE_LOCATION'),
  );
  const counts = await page.evaluate(() => {
    const { hasPermissions, PERMISSIONS } = plugin('nativescript-permissions');
    return [
      hasPermissions([PERMISSIONS.LOCATION, PERMISSIONS.CAMERA]),
      hasPermissions(PERMISSIONS.PHOTO).success,
    ];
  });
  const answers = { 'android.permission.ACCESS_FINE_LOCATION': true, 'android.permission.CAMERA': false };
  expect(counts).toEqual([{ success: 1, failed: 1, checked: 2, ...answers }, 1]);
});

test.describe('at a density of 2', () => {
  test.use({ deviceScaleFactor: 2 });

  test("the camera's sizes are dips, and its picture outlives a restart", async ({ app, page, appUrl }) => {
    const { result } = await withChosenPicture({ app, page }, async () => {
      const asset = await plugin('nativescript-camera').takePicture({
        width: 5,
        height: 10,
        saveToGallery: true,
      });
      return [asset.options, asset.android];
    });
    expect(result[0]).toMatchObject({ width: 20, height: 10, keepAspectRatio: true });
    expect(app.warnings).toEqual([expect.stringContaining('The option "saveToGallery" of takePicture')]);
    await app.open(appUrl);
    expect(await page.evaluate((path) => ns.File.fromPath(path).size, result[1])).toBe(PICTURE.buffer.length);
  });
});

test('image picker 4 scales and reads its pictures, and takes no more than it may', async ({ app, page }) => {
  const { result } = await withChosenPicture(
    { app, page },
    async () => {
      declare({ 'nativescript-imagepicker': 4 });
      const picker = plugin('nativescript-imagepicker').create({
        mode: 'multiple',
        maximumNumberOfSelection: 2,
      });
      const chosen = await picker.authorize().then(() => picker.present());
      const { width, height } = await chosen[0].getImage({ maxWidth: 10, maxHeight: 10 });
      return [
        chosen.length,
        width,
        height,
        (await chosen[0].getImageData()).byteLength,
        chosen[0].thumb.width,
      ];
    },
    ['a', 'b', 'c'].map((name) => ({ ...PICTURE, name: `${name}.png` })),
  );
  expect(result).toEqual([2, 10, 5, PICTURE.buffer.length, 40]);
  await expect(page.getByText('Only the first 2 files were taken.')).toBeVisible();
});

test("a notification's id is none of the app's, and it is shown with its parts, or in the page", async ({
  app,
  page,
  context,
}) => {
  await context.grantPermissions(['notifications']);
  await page.clock.install();
  const ids = await app.page.evaluate(async () => {
    delete globalThis.__nswebSimulation;
    globalThis.Notification = function (title, { body, image }) {
      log.push([title, body, /picture/.test(image)]);
    };
    const { schedule, getScheduledIds } = plugin('nativescript-local-notifications');
    await schedule([
      { title: 'Rent', subtitle: 'Flat', body: 'Due', image: '~/picture.png', interval: 'month' },
    ]);
    await schedule([{ id: 1, title: 'Later', at: new Date(Date.now() + 1e10) }]);
    return getScheduledIds();
  });
  expect(ids).toEqual([expect.closeTo(Date.now() / 1000, -3), 1]);
  await expect.poll(() => page.evaluate(() => log)).toEqual([['Rent', 'Flat\nDue', true]]);
  const DAY_MS = 86_400_000;
  for (const [days, count] of [
    [15, 1],
    [15.5, 1],
    [1, 2],
  ]) {
    await page.clock.fastForward(days * DAY_MS);
    expect(await page.evaluate(() => log.length)).toBe(count);
  }
  await context.clearPermissions();
  await page.evaluate(() => {
    delete globalThis.Notification;
    return plugin('@nativescript/local-notifications').LocalNotifications.schedule([
      { title: 'In the page' },
    ]);
  });
  await expect(page.getByText('In the page')).toBeVisible();
});

test('https sends a text as it is, gives the reason and a file, and cancels', async ({ app }) => {
  const seen = await withServer(
    ({ url, body }, response) => url === '/' && response.end(body),
    (address) =>
      app.page.evaluate(async (url) => {
        const https = plugin('@nativescript-community/https');
        const { content, reason } = await https.request({ url, method: 'POST', body: '{"n":1}' });
        const slow = https.request({ url: `${url}/slow`, method: 'GET', tag: 'slow' }).catch(String);
        https.cancelRequest('slow');
        return [
          content.toJSON(),
          reason,
          await content.toFile('/temp/a').then((file) => file.size),
          await slow,
        ];
      }, address),
  );
  expect(seen).toEqual([{ n: 1 }, 'OK', 7, 'Error: Canceled']);
});

test('a text that was cut in an emoji is still mailed', async ({ app }) => {
  const links = await app.page.evaluate(async () => {
    globalThis.__nswebSimulation = { next: {}, receive: ({ url }) => !!log.push(url) };
    await plugin('nativescript-email').compose({ subject: '😀😀'.slice(0, 3) });
    return log;
  });
  expect(links).toEqual(['mailto:?subject=%F0%9F%98%80%EF%BF%BD']);
});

test.describe('in the iOS look', () => {
  test.use({ look: 'ios' });

  test('an upload that the server refuses still brings its answer', async ({ app }) => {
    const answer = await withServer(
      (_request, response) => response.writeHead(400).end('Bad'),
      (address) =>
        app.page.evaluate((url) => {
          const task = plugin('nativescript-background-http')
            .session('s')
            .uploadFile('~/picture.png', { url });
          return new Promise((resolve) =>
            task.on('responded', ({ data, responseCode }) => resolve([data, responseCode])),
          );
        }, address),
    );
    expect(answer).toEqual(['Bad', 400]);
  });
});

test('the first releases of Mapbox and of the scanner are modules of functions', async ({ app, page }) => {
  const seen = await app.page.evaluate(async () => {
    const mapbox = plugin('nativescript-mapbox');
    await mapbox.show({ style: mapbox.MapStyle.EMERALD, center: { lat: 52, lng: 5 }, zoomLevel: 9 });
    await mapbox.addMarkers([{ lat: 52, lng: 5, title: 'Utrecht' }]);
    globalThis.__nswebSimulation = { next: { barcode: { text: 'A-7', format: 'QR_CODE' } } };
    return [
      await mapbox.getZoomLevel(),
      (await plugin('nativescript-barcodescanner').scan({ formats: 'QR_CODE' })).text,
    ];
  });
  expect(seen).toEqual([9, 'A-7']);
  await expect(page.getByRole('button', { name: 'Utrecht' })).toBeVisible();
});
