import { expect, test } from 'nsweb/testing';
import { appOf, nsweb, writeApp } from '../support/apps.ts';

const nativePlugin = (name) => ({
  [`node_modules/${name}/package.json`]: JSON.stringify({ name, main: 'index' }),
  [`node_modules/${name}/index.android.js`]: 'export const level = () => android.os.BatteryManager.LEVEL;',
});

test.use(
  appOf({
    ...nativePlugin('battery'),
    ...nativePlugin('scanner'),
    'web-plugins/battery.ts': "export const level = (): string => 'from the web implementation';",
    'app/main-page.xml': `<Page loaded="onLoaded">
      <StackLayout><Label text="{{ level }}" />
        <Chart><Label text="inside" /></Chart><Placeholder id="own" height="30" creatingView="make" />
      </StackLayout></Page>`,
    'app/main-page.ts': `import { EventData, isAndroid, Page } from '@nativescript/core';
      import { level } from 'battery';
      import 'scanner';
      interface Unused { public takes: 'lines that compiling removes, and a slip that old TypeScript let through' }
      export function onLoaded(args: EventData) {
        const page = args.object as Page;
        android.media.MediaPlayer.create(null, 'Hello', 0).show();
        const name = UIScreen.mainScreen.brightness;
        page.ios.navigationItem.hidesBackButton = true;
        if (isAndroid) new java.io.File('guarded');
        page.bindingContext = { level: level() };
      }
      export function make(args) { args.view = new android.widget.TextView(host.context); }
      import { android as host } from '@nativescript/core/application';`,
  }),
);

test('a native call is reported with its name and line, and the app goes on', async ({ app }) => {
  await expect(app.view('from the web implementation')).toBeVisible();
  await expect(app.view('inside')).toBeVisible();
  expect(await app.view({ id: 'own' }).boundingBox()).toMatchObject({ height: 30 });
  expect(
    app.warnings
      .map((warning) => warning.replace(/^\[nsweb\] | has no web implementation.*/g, ''))
      .toSorted(),
  ).toEqual([
    '<Chart>',
    'app/main-page.ts:13: android.widget.TextView',
    'app/main-page.ts:7: android.media.MediaPlayer.create',
    'app/main-page.ts:8: UIScreen.mainScreen.brightness',
    'app/main-page.ts:9: page.ios.navigationItem.hidesBackButton',
  ]);
});

test('check lists what has no web implementation, and passes over what is guarded or supplied', async ({
  appDir,
}) => {
  const { code, stdout } = await nsweb('check', appDir, '--json');
  expect(code).toBe(2);
  expect(
    JSON.parse(stdout).findings.map(({ file, line, kind, name }) => `${file}:${line} ${kind} ${name}`),
  ).toEqual([
    'app/main-page.ts:3 plugin scanner',
    'app/main-page.ts:7 native API android.media.MediaPlayer.create',
    'app/main-page.ts:8 native API UIScreen.mainScreen.brightness',
    'app/main-page.ts:9 native API page.ios.navigationItem.hidesBackButton',
    'app/main-page.ts:13 native API android.widget.TextView',
    'app/main-page.xml:3 element <Chart>',
  ]);
  expect((await nsweb('check', appDir)).stdout).toContain(
    'app/main-page.ts:3: The plugin scanner has no web implementation. Write one in web-plugins/scanner.ts',
  );
  expect(await nsweb('check', writeApp())).toMatchObject({
    code: 0,
    stdout: expect.stringContaining('Everything'),
  });
});
