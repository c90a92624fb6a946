// A build as its users meet it: on a static host, under a path, under a policy, in a frame, and offline.
import { expect, test } from 'nsweb/testing';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { nsweb, ROOT, writeApp, writeFiles } from '../support/apps.ts';
import { solidPng } from '../support/png.ts';
import { hostSite } from '../support/static-host.ts';
import { scratchFolder } from '../support/templates.ts';

const [, POLICY] = /^Content-Security-Policy: (.*)$/m.exec(
  readFileSync(join(ROOT, 'docs/deploying.md'), 'utf8'),
);

async function build(app, name, ...options) {
  const site = scratchFolder(name);
  const result = await nsweb('build', app, '--out', site, ...options);
  expect(result.code, result.stderr).toBe(0);
  return { site, ...result };
}

test("the showcase runs under a path, under the manual's policy, and inside another site's frame", async ({
  page,
}) => {
  test.slow();
  const { site, stdout } = await build(join(ROOT, 'examples/showcase'), 'showcase-site');
  expect(stdout).toMatch(/^Building Showcase in the android look\.\n {2}Compiled \d+ modules/);
  const [, script, size] = /(assets\/index-\S+\.js) +([\d.]+) kB +[\d.]+ kB gzipped/.exec(stdout);
  expect(Number(size)).toBeCloseTo(readFileSync(join(site, script)).length / 1000, 0);
  expect(readdirSync(site).toSorted()).toEqual(['.nsweb-site.json', 'assets', 'index.html']);
  expect(
    readdirSync(join(site, 'assets')).filter((name) => !/-[\w-]{8}\.\w+(\.br|\.gz)?$/.test(name)),
  ).toEqual([]);

  const complaints = [];
  page.on('console', (message) => message.type() === 'error' && complaints.push(message.text()));
  page.on('pageerror', (error) => complaints.push(error.message));
  const host = await hostSite(site, { headers: { 'Content-Security-Policy': POLICY } });
  const other = await hostSite(site);
  other.overrides['index.html'] =
    `<link rel="icon" href="data:,"><iframe src="${host.url}" width="360" height="780"></iframe>`;
  try {
    await page.goto(other.url);
    const app = page.frameLocator('iframe');
    const home = app.locator('.ns-page', { hasText: 'Swipe to edit or delete' });
    for (const title of ['People', 'Reading list', 'To-do list', 'Tabs', 'Layouts and styles', 'Controls']) {
      await home.getByText(title, { exact: true }).tap();
      await expect(home).toHaveAttribute('inert');
      await page.frames()[1].waitForFunction(() => __nsweb.isAtRest());
      await page.evaluate(() => history.back());
      await expect(home).not.toHaveAttribute('inert');
    }
    expect(complaints).toEqual([]);
  } finally {
    host.stop();
    other.stop();
  }
});

const release = (number) => ({
  'app/main-page.xml': `<Page loaded="onLoaded"><StackLayout>
    <Label text="Release ${number}" /><Label id="note" /><Button text="Load" tap="onLoad" /><Button text="Keep" tap="onKeep" />
    <Image src="~/a picture.png" /></StackLayout></Page>`,
  'app/lazy.mjs': `export const text = 'Chunk ${number}';`,
});
const PWA = {
  ...release(1),
  'app/a picture.png': solidPng(9, 9),
  'app/main-page.js': `import { Application, ApplicationSettings } from '@nativescript/core';
    Application.on('updateReady', () => (global.isUpdateReady = true));
    export const onLoaded = ({ object }) => (object.getViewById('note').text = ApplicationSettings.getString('note'));
    export const onKeep = () => ApplicationSettings.setString('note', 'Kept');
    export const onLoad = async ({ object }) => (object.text = (await import('./lazy.mjs')).text);`,
  'App_Resources/Android/src/main/res/values/strings.xml':
    '<resources><string name="app_name">Salt &amp; Pepper\\\'s &lt;b></string></resources>',
  'App_Resources/Android/src/main/res/mipmap-mdpi/ic_launcher.png': solidPng(48, 48),
  'App_Resources/Android/src/main/res/mipmap-xxxhdpi/ic_launcher.png': solidPng(192, 192),
  'App_Resources/iOS/Assets.xcassets/AppIcon.appiconset/icon-512.png': solidPng(512, 512),
};

/** Has the browser look for a new release, and gives the state that its worker ends in. */
function lookForRelease(page) {
  return page.evaluate(async () => {
    const registration = await navigator.serviceWorker.ready;
    await registration.update();
    const worker = registration.installing ?? registration.waiting;
    while (worker.state === 'installing') await new Promise((resolve) => (worker.onstatechange = resolve));
    return worker.state;
  });
}

async function expectRelease(page, number) {
  await expect(page.getByText(`Release ${number}`)).toBeVisible();
  await page.getByRole('button', { name: 'Load' }).tap();
  await expect(page.getByRole('button', { name: `Chunk ${number}` })).toBeVisible();
}

test('with --pwa it has its name and icons, starts offline, and moves from one whole release to the next', async ({
  page,
  context,
}) => {
  test.slow();
  const app = writeApp(PWA);
  const first = await build(app, 'release-1', '--pwa');
  const second = await build(writeFiles(app, release(2)), 'release-2', '--pwa');
  const host = await hostSite(first.site, { headers: { 'Content-Security-Policy': POLICY } });
  try {
    await page.goto(host.url);
    await page.getByRole('button', { name: 'Keep' }).tap();
    await expect(page).toHaveTitle("Salt & Pepper's <b>");
    const session = await context.newCDPSession(page);
    const manifest = await session.send('Page.getAppManifest');
    expect(manifest.errors).toEqual([]);
    expect(manifest.manifest).toMatchObject({ name: "Salt & Pepper's <b>", startUrl: host.url });
    const icons = JSON.parse(manifest.data).icons;
    const tabIcon = await page.locator('link[rel=icon]').getAttribute('href');
    expect(
      [tabIcon, ...icons.map(({ src }) => src)].map((src) => readFileSync(join(first.site, src))),
    ).toEqual([48, 192, 512].map((size) => solidPng(size, size)));

    await page.waitForFunction(() => navigator.serviceWorker.controller);
    host.isDown = true;
    await page.goto(`${host.url}?from=home`);
    await expectRelease(page, 1);
    await expect(page.locator('img')).toHaveJSProperty('naturalWidth', 9);

    // An upload that has not reached the page yet.
    const oldPage = readFileSync(join(first.site, 'index.html'));
    await page.reload();
    await expect(page.getByText('Release 1')).toBeVisible();
    Object.assign(host, { isDown: false, folder: second.site, overrides: { 'index.html': oldPage } });
    expect(await lookForRelease(page)).toBe('redundant');
    host.overrides = {};
    // The app looks by itself when it comes back to the front, and is told.
    await page.evaluate(() => document.dispatchEvent(new Event('visibilitychange')));
    await page.waitForFunction(() => globalThis.isUpdateReady);

    // While the old release is open, a second tab is of it too, and both find its files.
    const tab = await context.newPage();
    await tab.goto(host.url);
    await expectRelease(tab, 1);
    await tab.close();
    await expectRelease(page, 1);

    host.isDown = true;
    await page.reload({ waitUntil: 'commit' });
    await expectRelease(page, 2);
    await expect(page.getByText('Kept')).toBeVisible();

    // A release without --pwa has no worker to replace this one.
    const plain = writeFiles(scratchFolder('release-3'), { 'index.html': 'Release 3' });
    Object.assign(host, { isDown: false, folder: plain });
    await page.reload();
    await expect.poll(() => page.evaluate(() => caches.keys())).toEqual([]);
    await page.reload();
    await expect(page.getByText('Release 3')).toBeVisible();
  } finally {
    host.stop();
  }
});

test("--pwa refuses another site's address as the base", async () => {
  expect(await nsweb('build', writeApp(), '--pwa', '--base', 'https://cdn.example/app')).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('Give --base a path'),
  });
});
