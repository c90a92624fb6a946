import { expect, test } from 'nsweb/testing';
import { appOf, nsweb, writeApp } from '../support/apps.ts';

const plugin = (name, files, more = {}) => ({
  [`node_modules/${name}/package.json`]: JSON.stringify({
    name,
    version: '1.0.0',
    main: 'index.js',
    ...more,
  }),
  ...Object.fromEntries(Object.entries(files).map(([file, code]) => [`node_modules/${name}/${file}`, code])),
});
const PAINT = 'exports.paint = () => new android.graphics.Paint();';
const LISTED = ['nativescript-exit', 'nativescript-zip', 'nativescript-toast'];

const FILES = {
  'package.json': JSON.stringify({
    main: 'app/app.ts',
    dependencies: Object.fromEntries(['@nativescript/core', ...LISTED].map((name) => [name, '*'])),
  }),
  ...plugin('nativescript-exit', {}),
  ...plugin('nativescript-zip', {}),
  // A version with exports that nsweb has never heard of.
  ...plugin('nativescript-toast', {
    'index.d.ts': `declare enum Side { Left = -1, Right, Top = 'top' } declare function shake(): void; interface Options {}
      export { Side, shake, Options }; export function makeText(): void;`,
  }),
  ...plugin('nativescript-sketch', { 'index.js': "exports.draw = require('nativescript-brush').paint;" }),
  ...plugin('nativescript-brush', { 'index.android.js': PAINT, 'index.ios.js': PAINT }),
  ...plugin('nativescript-greeter', {
    'index.android.js': "exports.greeting = java.util.UUID.randomUUID().toString().length === 36 && 'Hello';",
    'index.ios.js': 'exports.greeting = CLLocationManager.new().greeting;',
  }),
  'app/app.js': null,
  'app/app.ts': `import { Application, Label } from '@nativescript/core';
    import { BitmapShader, DrawFilter, Paint } from '@nativescript-community/ui-canvas';
    import * as toast from 'nativescript-toast';
    import { draw } from 'nativescript-sketch';
    import { greeting } from 'nativescript-greeter';
    globalThis.unused = (filter: DrawFilter) => [new BitmapShader(), new Paint(), draw()];
    toast.shake();
    const text = [greeting, toast.Side.Right, toast.Side.Top].join(' ');
    Application.run({ create: () => Object.assign(new Label(), { text }) });`,
};

test('check finds lacking exports and native APIs inside plugins, and notes the plugins that are limited', async () => {
  const folder = writeApp(FILES);
  const { findings, limitedPlugins } = JSON.parse((await nsweb('check', folder, '--json')).stdout);
  expect(findings.map(({ kind, name, line }) => [line, kind, name])).toEqual([
    [2, 'export', '@nativescript-community/ui-canvas.BitmapShader'],
    [3, 'export', 'nativescript-toast.shake'],
    [4, 'native API', 'android.graphics.Paint'],
  ]);
  expect(findings[2].remedy).toContain('nativescript-brush uses it at index.android.js:1.');
  expect(limitedPlugins.map(({ name, state }) => [name, state])).toEqual([
    ['nativescript-zip', 'partly'],
    ['nativescript-exit', 'ignored'],
  ]);
  expect((await nsweb('check', folder, '--look', 'ios')).stdout).toContain(
    'The plugin nativescript-greeter has no',
  );

  const noted = await nsweb('check', writeApp({ ...FILES, 'app/app.ts': "import 'nativescript-exit';" }));
  expect(noted).toMatchObject({ code: 0, stdout: expect.stringContaining('nativescript-exit is ignored') });
});

test.describe('in that app', () => {
  test.use(appOf(FILES));

  test("a plugin that needs nothing that nsweb lacks runs, and the app's own typings give enumerations and stubs", async ({
    app,
  }) => {
    await expect(app.view('Hello 0 top')).toBeVisible();
    expect(app.warnings).toEqual([
      expect.stringContaining('nativescript-toast.shake has no web implementation'),
    ]);
  });
});
