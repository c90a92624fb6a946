import { createServer } from 'node:http';
import { appOn } from '../support/installs.ts';
import { expect, labFiles, PICTURE, test, withChosenPicture } from './support.ts';

test('geolocation gives the position, follows it, and fails as the plugin does when refused', async ({
  app,
  page,
  context,
}) => {
  await context.grantPermissions([]);
  expect(
    await page.evaluate(() => plugin('nativescript-geolocation').enableLocationRequest().catch(String)),
  ).toMatch(/Cannot enable the location service/);
  await context.clearPermissions();
  await context.grantPermissions(['geolocation']);
  await context.setGeolocation({ latitude: 51.5, longitude: 0 });
  const first = await page.evaluate(async () => {
    const geolocation = plugin('@nativescript/geolocation');
    const here = await geolocation.getCurrentLocation({ timeout: 20_000 });
    await geolocation.watchLocation(
      (there) => log.push(Math.round(geolocation.distance(here, there) / 1000)),
      null,
      { updateDistance: 10 },
    );
    return [await geolocation.isEnabled(), here.latitude, here.timestamp instanceof Date];
  });
  expect(first).toEqual([true, 51.5, true]);
  await context.setGeolocation({ latitude: 52.5, longitude: 0 });
  await expect.poll(() => app.page.evaluate(() => log.at(-1))).toBe(111);
});

test("permissions are the browser's where it guards them, and granted where it does not", async ({
  app,
  context,
}) => {
  await context.grantPermissions(['geolocation']);
  const answers = await app.page.evaluate(async () => {
    const [old, perms] = [plugin('nativescript-permissions'), plugin('@nativescript-community/perms')];
    return [
      await old.requestPermissions([
        'android.permission.ACCESS_FINE_LOCATION',
        'android.permission.READ_EXTERNAL_STORAGE',
      ]),
      await old.requestPermission('android.permission.CAMERA').catch((refusal) => ({ refusal })),
      await perms.request({ location: {}, microphone: {} }),
      await perms.check('storage'),
    ];
  });
  expect(answers).toEqual([
    { 'android.permission.ACCESS_FINE_LOCATION': true, 'android.permission.READ_EXTERNAL_STORAGE': true },
    { refusal: { 'android.permission.CAMERA': false } },
    { location: 'authorized', microphone: 'denied' },
    'authorized',
  ]);
});

test('the camera and the document picker give the chosen file a path', async ({ app, page }) => {
  const taken = await withChosenPicture({ app, page }, async () => {
    const asset = await plugin('nativescript-camera').takePicture({ width: 10, height: 10 });
    const { width, height } = await ns.ImageSource.fromAsset(asset);
    return [width, height, ns.File.exists(asset.android)];
  });
  expect(taken.result).toEqual([20, 10, true]);
  const picked = await withChosenPicture({ app, page }, async () => {
    const { files } = await plugin('@nativescript-community/ui-document-picker').openFilePicker({
      extensions: ['png'],
    });
    return ns.File.fromPath(files[0]).size;
  });
  expect(picked.result).toBe(PICTURE.buffer.length);
});

test('sharing, phone, mail, directions, pages and vibration go to the system', async ({
  app,
  device,
  page,
}) => {
  await page.evaluate(async () => {
    plugin('nativescript-social-share').shareUrl('https://example.com/', 'Look');
    await plugin('nativescript-social-share').shareImage(ns.ImageSource.fromFileSync('~/picture.png'));
    await new (plugin('@nativescript-community/ui-share-file').ShareFile)().open({ path: '~/picture.png' });
    plugin('nativescript-phone').dial('+1 555 #1');
    await plugin('nativescript-phone').sms(['1', '2'], 'a+b c');
    await plugin('nativescript-email').compose({ to: ['a@example.com'], subject: 'Q&A' });
    await new (plugin('nativescript-directions').Directions)().navigate({
      to: [{ address: 'A' }, { lat: 1, lng: 2 }],
    });
    await plugin('nativescript-inappbrowser').InAppBrowser.open('https://example.com/page');
    new (plugin('nativescript-vibrate').Vibrate)().vibrate([100, 200]);
    plugin('@nativescript/haptics').Haptics.notification(2);
    await new (plugin('nativescript-taptic-engine').TapticEngine)().selection();
  });
  await app.settle();
  await expect
    .poll(() => device.outbox.map(({ kind, url, text, files }) => `${kind} ${url ?? text ?? files}`))
    .toEqual([
      'share https://example.com/',
      'share image.jpeg',
      'share picture.png',
      'link tel:+1555%231',
      'link sms:1,2?body=a%2Bb%20c',
      'link mailto:a@example.com?subject=Q%26A',
      'link https://www.google.com/maps/dir/?api=1&destination=1%2C2&waypoints=A',
      'link https://example.com/page',
      'vibration 0, 100, 200',
      'vibration 40, 40, 40',
      'vibration 10',
    ]);
});

test('the clipboard is the real one, and takes what is shared where there is no share sheet', async ({
  app,
  page,
  context,
}) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await page.evaluate(() => plugin('nativescript-clipboard').setText('one'));
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe('one');
  await page.evaluate(() => {
    navigator.canShare = undefined;
    plugin('@nativescript/social-share').shareText('two');
  });
  await expect(app.page.getByRole('status')).toHaveText('Copied to the clipboard');
  expect(await page.evaluate(() => plugin('nativescript-clipboard').getText())).toBe('two');
});

test('a notification comes when it is due, after a reload too, and repeats until it is cancelled', async ({
  app,
  page,
  context,
  appUrl,
}) => {
  await context.grantPermissions(['notifications']);
  await page.clock.install();
  await page.evaluate(() =>
    plugin('nativescript-local-notifications').schedule([
      { id: 7, title: 'Tea', at: new Date(Date.now() + 3_600_000), interval: 'hour' },
    ]),
  );
  await app.open(appUrl);
  const ids = await page.evaluate(() => {
    globalThis.__nswebSimulation = { next: {}, receive: ({ title }) => !!log.push(title) };
    return plugin('@nativescript/local-notifications').LocalNotifications.getScheduledIds();
  });
  expect(ids).toEqual([7]);
  for (const shown of [['Tea'], ['Tea', 'Tea']]) {
    await page.clock.fastForward('01:00:00');
    await expect.poll(() => page.evaluate(() => log)).toEqual(shown);
  }
  expect(
    await page.evaluate(() => plugin('@nativescript/local-notifications').LocalNotifications.cancel(7)),
  ).toBe(true);
  await page.clock.fastForward('01:00:00');
  expect(await page.evaluate(() => log.length)).toBe(2);
});

test('background-http uploads a form with progress, and tells of a refusal', async ({ app }) => {
  const server = createServer(async (request, response) => {
    let body = '';
    for await (const chunk of request) body += chunk;
    response.writeHead(request.url === '/no' && request.method === 'POST' ? 403 : 200, {
      'access-control-allow-origin': '*',
      'access-control-allow-headers': '*',
    });
    response.end([...body.matchAll(/name="(.*?)"/g)].map(([, name]) => name).join());
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  const events = await app.page
    .evaluate(async (url) => {
      const session = plugin('nativescript-background-http').session('s');
      const follow = (task) =>
        new Promise((resolve) => {
          const seen = new Set();
          task.on('progress', () => seen.add('progress'));
          task.on('responded', ({ data }) => seen.add(data));
          for (const end of ['complete', 'error'])
            task.on(end, ({ responseCode }) => resolve([...seen, `${end} ${responseCode}`]));
        });
      return [
        await follow(
          session.multipartUpload(
            [
              { name: 'note', value: 1 },
              { name: 'photo', filename: '~/picture.png' },
            ],
            { url, headers: { 'Content-Type': 'application/octet-stream' } },
          ),
        ),
        await follow(session.uploadFile('~/picture.png', { url: `${url}/no` })),
      ];
    }, `http://127.0.0.1:${server.address().port}`)
    .finally(() => server.close());
  expect(events).toEqual([
    ['progress', 'note,photo,picture.png', 'complete 200'],
    ['progress', 'error 403'],
  ]);
});

test("the version, texts and formats are the app's and the user's", async ({ app }) => {
  const results = await app.page.evaluate(async () => {
    const [version, localize, { lu, loadLocaleJSON }, intl] = ['appversion', 'localize', 'l', 'intl'].map(
      (name) => plugin(`nativescript-${name}`),
    );
    const english = [localize('hello', 'Ann'), localize.localize('menu.open'), localize('absent')];
    localize.overrideLocale('fr-CA');
    const french = [localize('hello', 'Ann'), lu('menu.open')];
    loadLocaleJSON({ a: { b: '%d left' } });
    return [
      await version.getVersionName(),
      version.getVersionCodeSync(),
      ...english,
      ...french,
      document.documentElement.lang,
      lu('a.b', 3),
      new intl.DateTimeFormat('en_US', null, "EEE d MMM yy 'at' h:mm a").format(new Date(2020, 1, 3, 16, 5)),
      new intl.NumberFormat('de-DE', null, '#,##0.00').format(1234.5),
    ];
  });
  expect(results).toEqual([
    '2.5.1',
    '42',
    'Hello Ann, 100% sure',
    'Open',
    'absent',
    'Bonjour Ann',
    'OPEN',
    'fr',
    '3 LEFT',
    'Mon 3 Feb 20 at 4:05 PM',
    '1.234,50',
  ]);
});

test('insomnia holds a wake lock until it is let go', async ({ app }) => {
  const states = await app.page.evaluate(async () => {
    // A headless browser has no screen to keep on.
    navigator.wakeLock.request = async () => (log.push('held'), { release: () => log.push('released') });
    await plugin('nativescript-insomnia').keepAwake();
    await plugin('nativescript-insomnia').allowSleepAgain();
    return log;
  });
  expect(states).toEqual(['held', 'released']);
});

test('what has no meaning in a browser succeeds, and is reported once', async ({ app }) => {
  await app.page.evaluate(async () => {
    for (const _ of [1, 2]) {
      await plugin('nativescript-exit').exit();
      plugin('nativescript-vue-devtools').default.install();
      show(
        '<iq:PreviousNextView xmlns:iq="nativescript-iqkeyboardmanager"><Label text="In" /></iq:PreviousNextView>',
      );
    }
  });
  await expect(app.view('In')).toBeVisible();
  expect(app.warnings.filter((text) => text.includes('succeed and do nothing'))).toHaveLength(3);
});

test.describe('an app on older releases', () => {
  const declared = {
    'nativescript-geolocation': '^5.1.0',
    'nativescript-telerik-ui': '1.6.1',
    'nativescript-imagepicker': '~6.0.1',
    '@nativescript-community/perms': '2.3.0',
  };
  test.use(
    appOn(
      'plugins',
      labFiles(
        Object.keys(declared).map((name) => name.replace(/telerik-ui$/, '$&/listview')),
        declared,
      ),
    ),
  );

  test("gets the first list's events", async ({ app, page }) => {
    await page.evaluate(() => {
      const tell = ({ eventName, itemIndex, object }) =>
        log.push([eventName, itemIndex, object.typeName, object.bindingContext]);
      show(
        `<r:RadListView xmlns:r="nativescript-telerik-ui/listview" id="list" itemSwipe="true" itemTap="tell" itemSwipeProgressEnded="tell">
        <r:RadListView.itemTemplate><Label text="{{ $value }}" padding="20" /></r:RadListView.itemTemplate>
        <r:RadListView.itemSwipeTemplate><GridLayout /></r:RadListView.itemSwipeTemplate></r:RadListView>`,
        '',
        { tell },
      );
      byId('list').items = ['Oslo', 'Lima'];
    });
    await app.tap('Lima');
    await app.drag('Lima', { x: 100 });
    expect(await page.evaluate(() => log)).toEqual([
      ['itemTap', 1, 'RadListView', undefined],
      ['itemSwipeProgressEnded', 1, 'GridLayout', 'Lima'],
    ]);
  });

  test('gets their results', async ({ app, page }) => {
    expect(
      await page.evaluate(async () => [
        typeof plugin('nativescript-geolocation').watchLocation(() => {}),
        await plugin('@nativescript-community/perms').check('storage'),
      ]),
    ).toEqual(['number', ['authorized', true]]);
    const { chooser, result } = await withChosenPicture({ app, page }, async () => {
      const [asset] = await plugin('nativescript-imagepicker')
        .create({ maximumNumberOfSelection: 1 })
        .present();
      return [(await ns.ImageSource.fromAsset(asset)).width, ns.File.exists(asset.android)];
    });
    expect([chooser.isMultiple(), result]).toEqual([false, [40, true]]);
  });
});
