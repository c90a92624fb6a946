// The showcase in stock Firefox, which Playwright cannot drive and Puppeteer can, over WebDriver BiDi.
import { expect, test } from 'nsweb/testing';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { launch } from 'puppeteer-core';
import { findFirefox } from '../scripts/firefox.js';
import { ROOT, serve } from './support/apps.ts';

const appDir = join(ROOT, 'examples/showcase');
const TITLES = readFileSync(join(appDir, 'app/screens.ts'), 'utf8').match(/(?<=title: ').*(?=')/g);
test.use({ appDir, mode: 'build' });
test.skip(!findFirefox(), 'There is no Firefox. Install it, or set NSWEB_FIREFOX to its path.');

const settle = (page) => page.waitForFunction(() => globalThis.__nsweb?.isAtRest());

/** The middle of the first element in front that has this text, scrolled into view. */
async function find(page, text) {
  const found = await page.waitForFunction(
    (wanted) => {
      const element = [...document.querySelectorAll('.ns-page .ns-view')].findLast(
        (each) => !each.closest('[inert]') && __nsweb.viewOf(each)?.text === wanted,
      );
      element?.scrollIntoView({ block: 'nearest' });
      const box = element?.getBoundingClientRect();
      return box?.width && { x: Math.round(box.x + box.width / 2), y: Math.round(box.y + box.height / 2) };
    },
    {},
    text,
  );
  return found.jsonValue();
}

async function click(page, text) {
  const { x, y } = await find(page, text);
  await page.mouse.click(x, y);
  await settle(page);
}

const DOING = {
  async People(page) {
    const before = await find(page, 'Cleo Placeholder');
    await page.mouse.move(250, before.y);
    await page.mouse.down();
    await page.mouse.move(130, before.y, { steps: 6 });
    await expect.poll(async () => (await find(page, 'Cleo Placeholder')).x).toBeLessThan(before.x - 80);
    await page.mouse.up();
    await settle(page);
    await page.mouse.click(350, before.y);
    await find(page, 'Undo');
  },
  async 'To-do list'(page) {
    await page.type('.ns-page:not([inert]) input', 'Try Firefox\n');
    await find(page, 'Try Firefox');
  },
};

test('in Firefox the showcase opens every screen, swipes, takes typing and runs in the device frame', async ({
  appUrl,
}) => {
  test.setTimeout(180_000);
  const browser = await launch({
    browser: 'firefox',
    executablePath: findFirefox(),
    defaultViewport: { width: 390, height: 844 },
    timeout: 90_000,
  });
  let server;
  try {
    const page = await browser.newPage();
    const complaints = [];
    page.on('pageerror', (error) => complaints.push(error.message));
    page.on('console', (message) => /error|warn/.test(message.type()) && complaints.push(message.text()));
    await page.goto(appUrl);
    await settle(page);
    const isHome = () =>
      page.evaluate(
        () =>
          !!document
            .querySelector('.ns-page:first-child:not([inert] *, [inert])')
            ?.textContent.includes('in your browser'),
      );

    for (const title of TITLES) {
      await click(page, title);
      await expect.poll(isHome, title).toBe(false);
      await settle(page);
      // Text is measured on a canvas, and Firefox must draw it in the room that this gave it.
      const overflowing = await page.evaluate(() =>
        [...document.querySelectorAll('.ns-page:not([inert]) .ns-view')]
          .filter((each) => __nsweb.viewOf(each)?.textWrap && each.scrollHeight > each.clientHeight + 2)
          .map((each) => each.textContent),
      );
      expect(overflowing, title).toEqual([]);
      await DOING[title]?.(page);
      await page.evaluate(() => history.back());
      await expect.poll(isHome, title).toBe(true);
      await settle(page);
    }

    server = await serve(['dev', appDir, '--look', 'ios']);
    await page.setViewport({ width: 1200, height: 900 });
    await page.goto(`${server.url}@nsweb/frame/`);
    await page.waitForFunction(() => !!frames[0].document.querySelector('.ns-page'));
    await page.click('#dark');
    await page.waitForFunction(
      () => getComputedStyle(frames[0].document.documentElement).color === 'rgb(255, 255, 255)',
    );
    expect(complaints).toEqual([]);
  } finally {
    server?.stop();
    await browser.close();
  }
});
