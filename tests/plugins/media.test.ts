import { encode } from 'uqr';
import { expect, test } from './support.ts';

test('an animation loads, plays to its end, and says so', async ({ app, page, show, box }) => {
  await show(
    '<StackLayout><l:LottieView xmlns:l="nativescript-lottie" id="lottie" src="dot.json" /></StackLayout>',
  );
  await expect(app.view({ id: 'lottie' }).locator('svg')).toBeVisible();
  expect((await box('lottie')).slice(2)).toEqual([390, 195]);
  const hasFinished = await page.evaluate(
    () =>
      new Promise((completionBlock) => Object.assign(byId('lottie'), { completionBlock }).playAnimation()),
  );
  expect(hasFinished).toBe(true);
});

test('a recording becomes a file, which the audio and the video player play', async ({
  app,
  page,
  context,
  show,
}) => {
  await context.grantPermissions(['microphone']);
  await show(
    '<StackLayout><Button text="Allow sound" /><v:Video xmlns:v="nativescript-videoplayer" id="video" autoplay="true" /></StackLayout>',
  );
  await app.tap('Allow sound');
  const results = await page.evaluate(async () => {
    const sound = new AudioContext();
    const [tone, microphone] = [sound.createOscillator(), sound.createMediaStreamDestination()];
    tone.connect(microphone);
    tone.start();
    navigator.mediaDevices.getUserMedia = async () => microphone.stream;
    const { TNSPlayer, TNSRecorder } = plugin('nativescript-audio');
    const [recorder, filename] = [new TNSRecorder(), `${ns.knownFolders.temp().path}/tone.m4a`];
    await recorder.start({ filename });
    await new Promise((resolve) => (tone.onended = resolve) && tone.stop(sound.currentTime + 0.5));
    await recorder.stop();
    await new Promise((completeCallback, reject) =>
      new TNSPlayer().playFromFile({ audioFile: filename, completeCallback }).catch(reject),
    );
    await new Promise((resolve) => Object.assign(byId('video'), { src: filename }).on('finished', resolve));
    const beep = plugin('nativescript-sound').create(filename);
    await new Promise((resolve) => (beep.audio.onended = resolve) && beep.play());
    return [
      byId('video').getCurrentTime() > 0,
      await new TNSPlayer().playFromFile({ audioFile: '~/none.mp3' }).catch(String),
    ];
  });
  expect(results).toEqual([true, expect.stringContaining('"~/none.mp3" does not exist')]);
});

test("the scanner reads a code from the camera's picture, and Back aborts it", async ({ app, page }) => {
  const result = await page.evaluate((rows) => {
    const canvas = Object.assign(document.createElement('canvas'), { width: 400, height: 400 });
    const draw = () => {
      const context = Object.assign(canvas.getContext('2d'), { fillStyle: 'white' });
      context.fillRect(0, 0, 400, 400);
      context.fillStyle = 'black';
      rows.forEach((row, y) =>
        row.forEach((isDark, x) => isDark && context.fillRect(60 + x * 10, 60 + y * 10, 10, 10)),
      );
    };
    setInterval(draw, 50);
    navigator.mediaDevices.getUserMedia = async () => canvas.captureStream();
    globalThis.scanner = new (plugin('nativescript-barcodescanner').BarcodeScanner)();
    return scanner.scan({ formats: 'QR_CODE, EAN_13' });
  }, encode('ticket 7').data);
  expect(result).toEqual({ text: 'ticket 7', format: 'QR_CODE' });
  await app.settle();
  await page.evaluate(() => void scanner.scan({ formats: 'EAN_13' }).catch((reason) => log.push(reason)));
  await app.settle();
  await app.pressBack();
  expect(await page.evaluate(() => log)).toEqual(['Scan aborted']);
});

test('a bitmap is drawn on, resized and exported', async ({ app }) => {
  const result = await app.page.evaluate(async () => {
    const bitmap = plugin('nativescript-bitmap-factory')
      .create(80, 20)
      .insert(await ns.ImageSource.fromFile('~/picture.png'))
      .drawRect('20x20', '60,0', '#00ff00', '#00ff00')
      .resizeWidth(40);
    return [
      bitmap.getPoint('2,5'),
      bitmap.getPoint({ x: 35, y: 5 }),
      bitmap.rotate(90).toImageSource().width,
    ];
  });
  expect(result).toEqual([{ a: 255, r: 200, g: 30, b: 30 }, { a: 255, r: 0, g: 255, b: 0 }, 10]);
});

test("Google's map shows its markers as text, credits its tiles, and tells of moves", async ({
  app,
  page,
}) => {
  await page.evaluate(() => {
    const { Marker, Position } = plugin('nativescript-google-maps-sdk');
    show(
      '<m:MapView xmlns:m="nativescript-google-maps-sdk" id="map" latitude="10" longitude="20" zoom="8" mapReady="ready" markerSelect="selected" />',
      '',
      {
        ready: ({ object }) =>
          object.addMarker(
            Object.assign(new Marker(), {
              position: Position.positionFromLatLng(10, 20),
              title: '<b>Home</b>',
              userData: 7,
            }),
          ),
        selected: ({ marker }) => log.push(marker.userData),
      },
    );
  });
  await expect(page.getByText('Test tiles')).toBeVisible();
  const marker = page.getByRole('button', { name: '<b>Home</b>' });
  await expect(marker).toBeVisible();
  expect(await marker.boundingBox()).toMatchObject({ x: 183, y: 393 });
  await app.tap(marker);
  await expect(page.getByText('<b>Home</b>')).toBeVisible();
  await app.drag({ x: 300, y: 600 }, { x: -182 });
  await expect.poll(() => page.evaluate(() => [log, Math.round(byId('map').longitude)])).toEqual([[7], 21]);
});

test("Mapbox's map takes markers and a viewport, and tells of a tap", async ({ app, page }) => {
  const centre = await page.evaluate(async () => {
    const { map } = await new Promise((ready) =>
      show(
        '<m:MapboxView xmlns:m="nativescript-mapbox" latitude="10" longitude="20" zoomLevel="7" mapReady="ready" />',
        '',
        { ready },
      ),
    );
    await map.addMarkers([1, 2].map((id) => ({ id, lat: 50, lng: 4 + id, title: `Stop ${id}` })));
    await map.removeMarkers([1]);
    await map.setViewport({ bounds: { north: 51, south: 49, west: 4, east: 8 } });
    await map.setOnMapClickListener(({ lng }) => log.push(Math.round(lng)));
    await map.setTilt({ tilt: 30 });
    return map.getCenter();
  });
  expect(centre.lng).toBeCloseTo(6, 1);
  await expect(page.getByRole('button', { name: /Stop/ })).toHaveAccessibleName('Stop 2');
  await app.tap({ x: 195, y: 200 });
  await expect.poll(() => page.evaluate(() => log)).toEqual([6]);
  expect(app.warnings.join()).toContain('MapboxView.setTilt');
});
