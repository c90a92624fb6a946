// The fixtures of nsweb/testing, as an app's author uses them.
import { devices, expect, test } from 'nsweb/testing';
import { join } from 'node:path';
import { appOf, ROOT, run, serve, writeApp } from './support/apps.ts';
import { linkDependencies } from './support/templates.ts';

test.use({
  ...appOf({
    'nsweb.config.js': "module.exports = { look: 'ios' };",
    'node_modules/nativescript-scale/package.json': '{}',
    'node_modules/nativescript-scale/index.android.js': '',
    'e2e/scale.js': 'export const weigh = () => 72;',
    'app/main-page.xml': `<Page loaded="onLoaded"><GridLayout rows="auto, auto, auto, *">
      <Label id="facts" testID="fact-sheet" text="{{ facts }}" />
      <TextField row="1" id="name" text="old" returnPress="onReturn" />
      <Button row="2" text="BMW 5" tap="onTap" />
      <ListView row="3" id="list" items="{{ items }}" /></GridLayout></Page>`,
    'app/main-page.js': `import { ApplicationSettings, Dialogs, fromObject, Http, knownFolders } from '@nativescript/core';
      import { weigh } from 'nativescript-scale';
      const model = fromObject({ items: Array.from({ length: 500 }, (_, n) => 'Row ' + n) });
      export async function onLoaded({ object }) {
        object.bindingContext = model;
        const note = knownFolders.documents().getFolder('notes').getFile('a.txt').readTextSync();
        const { town } = await Http.getJSON('https://api.example/me');
        model.set('facts', [ApplicationSettings.getNumber('visits'), note, town, weigh()].join());
      }
      export const onReturn = ({ object }) => model.set('facts', 'typed ' + object.text);
      export const onTap = () => Dialogs.login({ okButtonText: 'Sign in' }).then((it) => model.set('facts', it.userName + it.password));`,
  }),
  appSettings: { visits: 3 },
  documents: { 'notes/a.txt': 'café' },
  responses: { 'https://api.example/*': { town: 'Lima' } },
  plugins: { 'nativescript-scale': 'e2e/scale.js' },
});

test('settings, files, responses and plugins are in place when the app starts, in its own look', async ({
  app,
  look,
}) => {
  await expect(app.view('3,café,Lima,72')).toBeVisible();
  expect(look).toBe('ios');
});

test('a query takes regular expressions, and one that would match everything is refused', async ({ app }) => {
  await expect(app.view(/no such text/)).toHaveCount(0);
  await expect(app.view({ text: /BMW/ })).toHaveCount(1);
  await expect(app.view({ testID: /^fact/, type: /label/i })).toHaveCount(1);
  expect(() => app.view({ testId: 'x' })).toThrow('Did you mean "testID"?');
  expect(() => app.view({ id: undefined })).toThrow('every view would match');
  expect(() => app.view(undefined)).toThrow('Cannot look for a view by undefined');
});

test('typing, answering, scrolling, rotating and dark mode are each one call', async ({ app }) => {
  await app.type({ id: 'name' }, 'Ada', { submit: true });
  await expect(app.view('typed Ada')).toBeVisible();
  await app.tap(/BMW/);
  await app.answer('Sign in', 'ada', '123');
  await expect(app.view('ada123')).toBeVisible();
  await app.scrollTo({ id: 'list' }, 400);
  await expect(app.view('Row 400')).toBeInViewport();
  await app.scrollTo({ id: 'list' }, 'Row 470');
  await expect(app.view('Row 470')).toBeInViewport();
  await expect(app.scrollTo({ id: 'list' }, 'Row 500')).rejects.toThrow('has come to its end');
  await app.rotate();
  await app.setDarkMode(true);
  expect(
    await app.view({ type: 'Frame' }).evaluate((element) => [...__nsweb.viewOf(element).cssClasses]),
  ).toEqual(expect.arrayContaining(['ns-landscape', 'ns-dark']));
});

test.describe(() => {
  test.use(devices.tablet);
  test('a device preset sizes the screen', async ({ app }) => {
    expect(await app.view({ type: 'Frame' }).boundingBox()).toMatchObject({ width: 820, height: 1180 });
  });
});

test("workers share one bundle, and its time is not the first test's", async () => {
  const app = writeApp({
    // Bundling takes longer than a test may.
    'webpack.config.js': 'module.exports = () => new Promise((resolve) => setTimeout(resolve, 3000, {}));',
    'playwright.config.mjs':
      "export default { testDir: 'e2e', fullyParallel: true, workers: 2, timeout: 2500 };",
    'e2e/a.test.mjs': `import { test } from ${JSON.stringify(import.meta.resolve('nsweb/testing'))};
      for (const name of 'ab') test(name, ({ appUrl }, { parallelIndex }) => console.log(['worker', parallelIndex, appUrl].join(' ')));`,
  });
  linkDependencies(app);
  const { code, stdout } = await run(
    process.execPath,
    [join(ROOT, 'node_modules/@playwright/test/cli.js'), 'test'],
    { cwd: app },
  );
  const seen = [...stdout.matchAll(/worker (\d) (\S+)/g)];
  expect(seen.map(([, index]) => index).toSorted()).toEqual(['0', '1']);
  expect(seen[0][2]).toBe(seen[1][2]);
  expect(code).toBe(0);
});

test("in development, the app's console and errors reach the terminal", async ({ page }) => {
  const server = await serve([
    'dev',
    writeApp({ 'app/main-page.js': "console.log('Loaded', { rows: 3 });\nsetTimeout(() => null.row);" }),
    '--bare',
  ]);
  try {
    await page.goto(server.url);
    await expect.poll(server.output).toMatch(/Loaded.*rows.*3/);
    await expect.poll(server.output).toMatch(/Uncaught error: .*'row'.*\n +at .*app\/main-page\.js:2:/);
  } finally {
    server.stop();
  }
});
