// No use of a native API, or of a plugin with no web implementation, may crash the start or freeze the tab.
import { expect, test } from 'nsweb/testing';
import { appOf, nsweb } from '../support/apps.ts';
import { solidPng } from '../support/png.ts';

const plugin = (name, files) => ({
  [`node_modules/${name}/package.json`]: JSON.stringify({ name, main: 'index' }),
  ...Object.fromEntries(Object.entries(files).map(([file, text]) => [`node_modules/${name}/${file}`, text])),
});
const DRAWABLE = 'App_Resources/Android/src/main/res/drawable';
const IMAGE_SET = 'App_Resources/iOS/Assets.xcassets/badge.imageset';
const doubling = Array.from({ length: 30 }, (_, n) => `--v${n + 1}: var(--v${n}) var(--v${n});`).join('');

const APP = appOf({
  ...plugin('nativescript-vault', { 'index.android.js': 'module.exports = function Vault() {};' }),
  ...plugin('nativescript-surface', {
    'index.android.js': "export * from './common';",
    'index.d.ts': `import { View } from '@nativescript/core';
      export declare enum Shape { Round, Square = 4, Star }
      export declare class SurfaceBase extends View { redraw(): void; }
      export declare class Surface extends SurfaceBase { static drawnEvent: string; }
      export declare class Brush { dip(): void; }`,
  }),
  ...plugin('nativescript-sketch', { 'index.js': "export * from 'nativescript-surface';" }),
  [`${DRAWABLE}-nodpi/arrow.png`]: solidPng(10, 10),
  [`${DRAWABLE}-ldrtl-xxhdpi/arrow.png`]: solidPng(60, 60),
  [`${DRAWABLE}-night-nodpi/arrow.png`]: solidPng(11, 11),
  [`${IMAGE_SET}/large.png`]: solidPng(90, 90),
  [`${IMAGE_SET}/badge_dark@3x.png`]: solidPng(93, 93),
  [`${IMAGE_SET}/Contents.json`]: JSON.stringify({
    images: [
      { filename: 'large.png', scale: '3x' },
      { filename: 'badge_dark@3x.png', scale: '3x', appearances: [{ value: 'dark' }] },
    ],
  }),
  'App_Resources/Android/src/main/res/values/strings.xml': Buffer.from(
    '\ufeff<resources><string name="app_name">Caf\\u00e9 Ü</string></resources>',
    'utf16le',
  ),
  'app/app.css': `#doubled { --v0: 1; ${doubling} margin: var(--v30) }`,
  'app/parts/Loop.xml': '<StackLayout xmlns:p="parts"><p:Loop /></StackLayout>',
  'app/tabs.xml':
    '<BottomNavigation><BottomNavigation.content><NoSuchIcon /></BottomNavigation.content></BottomNavigation>',
  'app/app.js': `import { AndroidApplication, Application, Builder, Image, Label, StackLayout } from '@nativescript/core';
    import * as trace from 'tns-core-modules/trace';
    import Vault from 'nativescript-vault';
    import { Brush, Shape, Surface } from 'nativescript-sketch';
    if (location.hash === '#broken') throw new Error('The <b>key</b> is missing');
    trace.setErrorHandler(trace.getErrorHandler());
    new Vault('keys');
    class Dial extends Surface { createNativeView() { return new android.view.View(); } }
    class Roller extends Brush { roll() { return this.dip(); } }
    new Roller().roll();
    Application.on('launch', (event) => {
      const intent = event.android;
      intent.getAction();
      if (intent) throw new Error('A native object must still be nothing');
    });
    Application.on('launch', ({ ios }) => ios.objectForKey('url'));
    const tint = (view) => view.layer.setTint(AndroidApplication.activityCreatedEvent);
    const rows = new android.database.MatrixCursor(['name']);
    const turns = [0, 0, 0, 0];
    while (rows.moveToNext()) turns[0]++;
    for (let line; (line = rows.readLine()) !== null; ) turns[1]++;
    for (;;) if (rows.read() === -1) break;
    for (let view = rows; view; view = view.getParent()) turns[2]++;
    while (turns[3] !== 500) android.util.Log.d('turn', turns[3]++);
    const view = (Class, fields) => Object.assign(new Class(), fields);
    Vault.open().then(() => Application.run({ create() {
      const stack = new StackLayout();
      const dial = view(Dial, { id: 'dial', height: 50 });
      dial.on(Surface.drawnEvent, () => {});
      dial.redraw();
      dial.on('loaded', () => tint(dial.nativeView));
      stack.addChild(dial);
      stack.addChild(view(Label, { id: 'facts', text: [turns, Shape.Star].join() }));
      for (const id of ['arrow', 'badge']) stack.addChild(view(Image, { id, src: 'res://' + id, stretch: 'none', horizontalAlignment: 'left' }));
      Object.assign(globalThis, { Builder, Vault, add: (child) => stack.addChild(child), addDoubled: () => stack.addChild(view(Label, { id: 'doubled' })) });
      return stack;
    } }));`,
});
test.use({ ...APP, mode: 'build' });

test('the app starts however it reaches what is native, and each use is named', async ({ app }) => {
  await expect(app.view({ id: 'facts' })).toHaveText('0,0,0,500,5');
  expect(await app.view({ id: 'facts' }).boundingBox()).toMatchObject({ y: 50 });
  const reports = app.warnings.join('\n');
  for (const report of [
    'nativescript-vault has no web implementation. Write one in web-plugins/nativescript-vault.ts',
    '<Surface> has no web implementation. It is a view of nativescript-surface. Write one in web-plugins/nativescript-surface.ts',
    'nativescript-surface.Brush.dip has no web implementation',
    'nativescript-surface.Surface.redraw has no web implementation',
    'app/app.js:13: event.android.getAction has no web implementation. Guard the code',
    'app/app.js:16: ios.objectForKey has',
    'app/app.js:17: dial.nativeView.layer.setTint has',
    'app/app.js:17: AndroidApplication.activityCreatedEvent has',
  ])
    expect(reports).toContain(report);
  // Once the app runs, a plugin's promise fails rather than pretends, and that is no uncaught error.
  const outcome = () => (
    Vault.open().then(() => {}),
    Vault.open().then(
      () => 'opened',
      ({ message }) => message,
    )
  );
  expect(await app.page.evaluate(outcome)).toContain('nativescript-vault.open has no web implementation');
});

test("a stub's promise works where Promise has been replaced, as zone.js does", async ({ app }) => {
  const message = await app.page.evaluate(() => {
    const Native = Promise;
    globalThis.Promise = class extends Native {
      // eslint-disable-next-line unicorn/no-thenable -- it is a promise
      then(...handlers) {
        if (this.constructor === Native) throw new TypeError('This promise is not one of ours');
        return super.then(...handlers);
      }
    };
    const outcome = Vault.open().then(undefined, (error) => error.message);
    globalThis.Promise = Native;
    return outcome;
  });
  expect(message).toContain('has no web implementation');
});

test('an element that is never shown is reported too, as are tabs with nothing in them', async ({ app }) => {
  await app.page.evaluate(() => add(Builder.createViewFromEntry({ moduleName: 'tabs' })));
  await expect
    .poll(() => app.warnings.join())
    .toContain('<BottomNavigation> has no TabStrip and no TabContentItem');
  await expect.poll(() => app.warnings.join()).toContain('<NoSuchIcon> has no web implementation');
});

test('markup and styles that would expand without end are refused by name', async ({ app }) => {
  await expect(
    app.page.evaluate(() => void Builder.createViewFromEntry({ moduleName: 'parts/Loop' })),
  ).rejects.toThrow(/parts\/Loop\.xml: Components are nested more than 50 deep/);
  await app.page.evaluate(() => addDoubled());
  await expect.poll(() => app.warnings.join()).toMatch(/The CSS variables of ".*" expand more than/);
});

test('resources are chosen by their qualifiers and by Contents.json, and the name is decoded', async ({
  app,
  page,
}) => {
  const widths = () =>
    Promise.all(['arrow', 'badge'].map(async (id) => (await app.view({ id }).boundingBox()).width));
  expect(await widths()).toEqual([10, 30]);
  await page.emulateMedia({ colorScheme: 'dark' });
  await page.reload();
  await expect.poll(widths).toEqual([11, 31]);
  await expect(page).toHaveTitle('Café Ü');
});

test('a site that cannot start says so on the page', async ({ page, appUrl }) => {
  await page.goto(`${appUrl}#broken`);
  await expect(page.getByRole('alert')).toHaveText('This app could not startThe <b>key</b> is missing');
});

test.describe('an app with loose ends', () => {
  const files = {
    'package.json': JSON.stringify({
      main: 'app/app.js',
      dependencies: { '@nativescript/core': '*', 'nativescript-gone': '1', 'nativescript-notes': '1' },
    }),
    ...plugin('nativescript-notes', {
      'index.js': "total = 3; exports.debug = () => require('debug-tools'); exports.count = () => total;",
    }),
    'app/store.js':
      "import Database from 'nativescript-gone';\nexport const opened = await new Database('notes').then(() => 'opened');",
    'app/app.js': `import { Application } from '@nativescript/core';
      import { opened } from './store';
      globalThis.state = opened;
      Application.run({ moduleName: 'app-root' });`,
    'app/app-root.xml': '<Frame defaultPage="views/main" />',
    'app/Views/main.xml':
      '<Page xmlns:g="nativescript-gone"><StackLayout><g:Dial /><Label loaded="show" /></StackLayout></Page>',
    'app/Views/main.js': `function other() { var label; }
      exports.show = (args) => { label = args.object; label.text = state + require('nativescript-notes').count(); };`,
  };
  test.use(appOf(files));

  test('starts though it waits at its top level, lacks a plugin and misspells a folder', async ({
    app,
    appDir,
  }) => {
    await expect(app.view('opened3')).toBeVisible();
    const { stderr } = await nsweb('build', appDir);
    expect(stderr).toMatch(
      /app\/store\.js:1: nativescript-gone is listed in package\.json but not installed\..*a stub takes its place/,
    );
    expect(stderr).toContain(
      'node_modules/nativescript-notes/index.js:1: The package debug-tools is not installed',
    );
  });
});
