import { expect, test } from './support.ts';

test("Google's map keeps its longitude within 180, honours its padding and buttons, and draws a route once", async ({
  app,
  page,
  context,
}) => {
  await context.grantPermissions(['geolocation']);
  await context.setGeolocation({ latitude: 5, longitude: 6 });
  const drawings = await page.evaluate(async () => {
    const { Marker, Polyline, Position } = plugin('nativescript-google-maps-sdk');
    const { object: map } = await new Promise((ready) =>
      show(
        '<m:MapView xmlns:m="nativescript-google-maps-sdk" id="map" longitude="179" zoom="5" mapReady="ready" myLocationTapped="mine" />',
        '',
        {
          ready,
          mine: () => log.push('mine'),
        },
      ),
    );
    map.padding = [0, 400 * ns.Screen.mainScreen.scale, 0, 0];
    map.myLocationEnabled = map.settings.zoomControlsEnabled = true;
    map.addMarker(
      Object.assign(new Marker(), { position: Position.positionFromLatLng(0, 179), title: 'Here' }),
    );
    let count = 0;
    map.leaflet.on('layeradd', ({ layer }) => (count += !!layer.getLatLngs));
    const line = new Polyline();
    map.addPolyline(line);
    for (let step = 0; step < 500; step++) line.addPoint(Position.positionFromLatLng(step / 100, 178));
    await Promise.resolve();
    map.removeAllPolylines();
    return [count, map.findShape(() => true)];
  });
  expect(drawings).toEqual([1, undefined]);
  expect((await page.getByRole('button', { name: 'Here' }).boundingBox()).y).toBeCloseTo(393 - 200, -1);
  expect((await page.getByRole('button', { name: 'Zoom out' }).boundingBox()).y).toBeLessThan(844 - 400);
  await app.drag({ x: 300, y: 600 }, { x: -200 });
  await expect.poll(() => page.evaluate(() => byId('map').longitude)).toBeLessThan(-160);
  await page.getByRole('button', { name: 'My location' }).tap();
  await expect
    .poll(() => page.evaluate(() => [log, Math.round(byId('map').longitude)]))
    .toEqual([['mine'], 6]);
});

test('a map asks for tiles only once it is seen', async ({ app, page, show }) => {
  await show(`<TabView id="tabs" xmlns:m="nativescript-google-maps-sdk"><TabViewItem title="One"><Label /></TabViewItem>
    <TabViewItem title="Two"><m:MapView id="map" zoom="3" /></TabViewItem></TabView>`);
  await expect(page.locator('.leaflet-container')).toHaveCount(1);
  await expect(page.locator('.leaflet-tile')).toHaveCount(0);
  await page.getByRole('tab', { name: 'Two' }).tap();
  await app.settle();
  await expect(page.locator('.leaflet-tile').first()).toBeAttached();
});

test("Mapbox's map is ready after its delay, and draws, filters and finds its layers' features", async ({
  app,
  page,
}) => {
  await page.clock.install();
  await page.evaluate(() =>
    show(
      '<m:MapboxView xmlns:m="nativescript-mapbox" id="map" zoomLevel="5" delay="60000" mapReady="ready" />',
      '',
      {
        ready: () => log.push('ready'),
      },
    ),
  );
  await app.settle();
  expect(await page.evaluate(() => log)).toEqual([]);
  await page.clock.fastForward(60_000);
  await page.evaluate(async () => {
    const map = byId('map');
    const stop = (name, lng) => ({
      type: 'Feature',
      properties: { name },
      geometry: { type: 'Point', coordinates: [lng, 0] },
    });
    await map.addSource('stops', {
      type: 'geojson',
      data: { type: 'FeatureCollection', features: [stop('A', 0), stop('B', 2), stop('C', 3)] },
    });
    await map.addLayer({
      id: 'dots',
      type: 'circle',
      source: 'stops',
      filter: ['!=', 'name', 'C'],
      paint: { 'circle-radius': 20, 'circle-color': ['match', ['get', 'name'], 'A', 'red', 'blue'] },
    });
    await map.addLayer({
      id: 'names',
      type: 'symbol',
      source: 'stops',
      layout: { 'text-field': 'Stop {name}' },
    });
    const data = {
      type: 'LineString',
      coordinates: [
        [0, 2],
        [1, 2],
      ],
    };
    await map.addLayer({
      id: 'route',
      type: 'line',
      source: { type: 'geojson', data },
      paint: { 'line-width': 4 },
    });
    map.onMapEvent('click', 'dots', ([{ properties }]) => log.push(properties.name));
  });
  const paths = page.locator('.leaflet-overlay-pane path');
  const fills = () => paths.evaluateAll((all) => all.map((path) => getComputedStyle(path).fill));
  expect(await fills()).toEqual(['rgb(255, 0, 0)', 'rgb(0, 0, 255)', 'none']);
  await expect(page.getByText('Stop C')).toBeVisible();
  await app.tap({ x: 195, y: 436 });
  await expect.poll(() => page.evaluate(() => log)).toEqual(['ready', 'A']);
  await page.evaluate(async () => (await byId('map').getLayer('dots')).hide());
  await expect(paths).toHaveCount(1);
  expect([app.errors, app.warnings]).toEqual([[], []]);
});
