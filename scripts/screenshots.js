// `npm run screenshots`: makes the pictures in docs/images from the running showcase.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { chromium, selectors } from '@playwright/test';
import UPNG from 'upng-js';
import { App } from '../dist/testing/app.js';
import { findChromium, QUIET_FLAGS } from '../dist/testing/chromium.js';
import { viewSelectorEngine } from '../dist/testing/in-page.js';
import { Servers } from '../dist/testing/servers.js';
import { ROOT } from './run.js';

const appDir = join(ROOT, 'examples', 'showcase');
const IMAGES = join(ROOT, 'docs', 'images');
const PHONE = { width: 390, height: 844 };
/** A palette makes the files a third of the size. */
const COLORS = 256;

const SCREENS = [
  { look: 'android', caption: 'Android look' },
  {
    look: 'android',
    open: 'People',
    caption: 'Android look, mid-swipe',
    act: (app) => app.drag(app.view({ testID: 'row' }).nth(2), { x: 150 }, { release: false }),
  },
  { look: 'ios', open: 'To-do list', caption: 'iOS look' },
  { look: 'ios', open: 'Controls', caption: 'iOS look, dark', colorScheme: 'dark' },
];

const STRIP_CSS = `
  body { display: flex; gap: 36px; width: max-content; margin: 0; padding: 36px 40px 24px; background: #e9ecf7;
    color: #454b5e; font: 500 22px sans-serif; text-align: center }
  figure { margin: 0 }
  img { display: block; width: ${PHONE.width}px; margin-bottom: 18px; border: 9px solid #14161c; border-radius: 36px;
    background: #14161c }`;

/** @param {string} name @param {Buffer} png */
function save(name, png) {
  const image = UPNG.decode(png);
  const small = Buffer.from(UPNG.encode(UPNG.toRGBA8(image), image.width, image.height, COLORS));
  mkdirSync(IMAGES, { recursive: true });
  writeFileSync(join(IMAGES, name), small);
  console.log(
    `docs/images/${name}: ${image.width} by ${image.height}, ${Math.round(small.length / 1000)} kB`,
  );
}

async function drawStrip(browser, servers) {
  const figures = [];
  for (const { look, open, caption, act, colorScheme } of SCREENS) {
    const page = await browser.newPage({ viewport: PHONE, hasTouch: true, colorScheme });
    await page.addInitScript(() => void (globalThis.__nswebSystemBars = true));
    const app = new App(page);
    await app.open(await servers.urlOf({ appDir, look, mode: 'dev' }));
    if (open) await app.tap(app.view(open, app.view({ type: 'Page' })));
    await act?.(app);
    const picture = (await page.screenshot()).toString('base64');
    figures.push(`<figure><img src="data:image/png;base64,${picture}">${caption}</figure>`);
    await page.close();
  }
  const page = await browser.newPage({ viewport: { width: 1900, height: 1000 } });
  await page.setContent(`<!doctype html><style>${STRIP_CSS}</style>${figures.join('')}`);
  save('showcase.png', await page.locator('body').screenshot());
}

async function drawFrame(browser, servers) {
  // Tall enough for the device to be drawn at its true size.
  const page = await browser.newPage({ viewport: { width: 1240, height: 910 } });
  await page.goto(await servers.listen(['dev', appDir, '--look', 'ios']), { waitUntil: 'commit' });
  const app = page.frameLocator('#screen');
  await app.getByText('Swipe to edit or delete').click();
  const row = app.getByTestId('front').nth(1);
  await row.waitFor();
  await page
    .mainFrame()
    .childFrames()[0]
    .waitForFunction(() => globalThis.__nsweb.isAtRest());
  const { x, y, height } = await row.boundingBox();
  await page.getByRole('button', { name: 'Inspect' }).click();
  await page.mouse.move(x + 6, y + height / 2);
  await page.locator('#outline').waitFor();
  save('device-frame.png', await page.screenshot());
}

await selectors.register('nsview', viewSelectorEngine);
const browser = await chromium.launch({ executablePath: findChromium(), args: QUIET_FLAGS });
const servers = new Servers();
try {
  await drawStrip(browser, servers);
  await drawFrame(browser, servers);
} finally {
  servers.stop();
  await browser.close();
}
