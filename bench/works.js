// What is measured. Each work throws if a side did not draw what it was asked to.
import assert from 'node:assert/strict';
import { commit } from './sqlite.js';
import { DEV_SERVERS, siteUrl } from './sites.js';

/** @typedef {(tab: import('./tab.js').Tab) => Promise<number>} Measure */

const ROW_HEIGHT = 56;
const CHANGES = 40;
const SCROLL_FRAMES = 150;
const SCROLL_STEP = 40;
const MOVES = 60;
const QUIET_MS = 300;
/** 1.6 Mbit/s down and 750 kbit/s up, in bytes a second. */
const SLOW_NETWORK = { offline: false, latency: 150, downloadThroughput: 200_000, uploadThroughput: 93_750 };

const idle = (page) =>
  page.evaluate(() =>
    document.fonts.ready
      .then(afterFrame)
      .then(() => new Promise((resolve) => requestIdleCallback(resolve, { timeout: 500 })))
      .then(() => {}),
  );

async function open(page, site, screen, count) {
  await page.goto(`${await siteUrl(site)}?${screen}`);
  await page.waitForFunction(() => globalThis.bench || document.querySelector('ion-item'));
  await page.evaluate((items) => globalThis.bench?.prepare(items), count);
  await idle(page);
}

/** Runs in the page. */
const allRows = (count) =>
  whenDrawn(`Detail ${count - 1}`, (element) => element?.getBoundingClientRect().height > 0);

async function show(page) {
  await page.evaluate(() => (globalThis.bench?.show(), whenDrawn('Detail 11')));
  await idle(page);
}

/** @returns {Measure} */
const coldStart =
  (site, network) =>
  async ({ page, devtools }) => {
    const url = await siteUrl(site);
    await devtools.send('Emulation.setCPUThrottlingRate', { rate: 4 });
    if (network) {
      await devtools.send('Network.enable');
      await devtools.send('Network.emulateNetworkConditions', network);
    }
    await page.goto(url, { waitUntil: 'commit' });
    return page.evaluate(() => firstScreen);
  };

/** @returns {Measure} */
const mount =
  (site, count) =>
  async ({ page }) => {
    await open(page, site, 'rows', count);
    const { ms, height } = await page.evaluate(async () => {
      const start = performance.now();
      bench.show();
      const end = await whenDrawn('Detail 11');
      return { ms: end - start, height: scrollerOf(withText('Detail 11')).scrollHeight };
    });
    assert.equal(height, count * ROW_HEIGHT);
    await page.evaluate(allRows, count);
    return ms;
  };

/** @returns {Measure} */
const mountWhole =
  (site) =>
  async ({ page, mainThreadMs }) => {
    await open(page, site, 'rows', 1000);
    return mainThreadMs(async () => {
      await page.evaluate(() => bench.show());
      await page.evaluate(allRows, 1000);
    });
  };

/** @returns {Measure} */
const changeLabel =
  (site) =>
  async ({ page, mainThreadMs }) => {
    await open(page, site, 'rows', 1000);
    await page.evaluate(() => bench.makeChangeable(5));
    await show(page);
    await page.evaluate(allRows, 1000);
    await idle(page);
    const change = async (times) => {
      for (let turn = 0; turn < times; turn++) {
        bench.rename(5, `Changed ${turn}`);
        await whenDrawn(`Changed ${turn}`);
      }
    };
    return (await mainThreadMs(() => page.evaluate(change, CHANGES))) / CHANGES;
  };

/** @returns {Measure} */
const scroll =
  (site) =>
  async ({ page, mainThreadMs }) => {
    await open(page, site, 'list', 100_000);
    await show(page);
    const scrollDown = async ({ frames, step, rowHeight }) => {
      const scroller = scrollerOf(withText('Detail 11'));
      for (let frame = 1; frame <= frames; frame++) {
        scroller.scrollTop = frame * step;
        await afterFrame();
      }
      await whenDrawn(`Detail ${Math.floor((frames * step) / rowHeight) + 11}`);
    };
    const plan = { frames: SCROLL_FRAMES, step: SCROLL_STEP, rowHeight: ROW_HEIGHT };
    return (await mainThreadMs(() => page.evaluate(scrollDown, plan))) / SCROLL_FRAMES;
  };

/** @returns {Measure} */
const swipe =
  (site) =>
  async ({ page, devtools, mainThreadMs }) => {
    await open(page, site, 'swipe', 20);
    await show(page);
    const place = () => page.evaluate(() => withText('Item 3').getBoundingClientRect().toJSON());
    const { x, y } = await place();
    const touch = (type, by) =>
      devtools.send('Input.dispatchTouchEvent', { type, touchPoints: [{ x: 350 - by, y: y + 5 }] });
    await touch('touchStart', 0);
    for (const by of [10, 20, 30]) await touch('touchMove', by);
    const ms = await mainThreadMs(async () => {
      for (let move = 1; move <= MOVES; move++) await touch('touchMove', 30 + 2 * move);
    });
    await idle(page);
    assert.ok(x - (await place()).x >= 2 * MOVES, 'The row did not follow the finger.');
    return ms / MOVES;
  };

/** @returns {Measure} */
const push =
  (site) =>
  async ({ page }) => {
    await page.goto(await siteUrl(site));
    await page.evaluate(() => firstScreen);
    await idle(page);
    const { x, y } = await page.evaluate(() => {
      const tapped = new Promise((resolve) =>
        addEventListener('pointerup', ({ timeStamp }) => resolve(timeStamp), true),
      );
      // Being on screen would not do: Ionic's page waits at 99.5% of the width, and so shows before it moves.
      let left;
      const hasMoved = (element) => {
        const before = left;
        const box = element?.getBoundingClientRect();
        left = box?.width > 0 ? box.left : undefined;
        return left < before;
      };
      globalThis.pushMs = tapped.then(async (start) => (await whenDrawn('Opened', hasMoved)) - start);
      return withText('Item 3').getBoundingClientRect().toJSON();
    });
    await page.touchscreen.tap(x + 5, y + 5);
    return page.evaluate(() => pushMs);
  };

/** @returns {Measure} */
const heap =
  (site) =>
  async ({ page, devtools }) => {
    await open(page, site, 'list', 100_000);
    await show(page);
    // A list may go on adding rows after its first screen.
    const countNodes = () => page.evaluate(() => document.querySelectorAll('*').length);
    for (let before; before !== (before = await countNodes());) await page.waitForTimeout(QUIET_MS);
    await devtools.send('HeapProfiler.collectGarbage');
    const { usedSize, backingStorageSize } = await devtools.send('Runtime.getHeapUsage');
    return (usedSize + backingStorageSize) / 1e6;
  };

/** @returns {Measure} */
const devStart =
  (startServer) =>
  async ({ page }) => {
    const start = performance.now();
    const server = await startServer();
    try {
      await page.goto(server.url, { waitUntil: 'commit' });
      await page.evaluate(() => firstScreen);
      return performance.now() - start;
    } finally {
      server.stop();
    }
  };

/** @type {Record<string, { title: string, unit: string, target: number, sides: [Measure, Measure] }>} */
export const WORKS = {
  start: {
    title: 'Cold start, CPU slowed four times / react-native-web',
    unit: 'ms',
    target: 1,
    sides: [coldStart('nsweb-start'), coldStart('rnw-start')],
  },
  network: {
    title: 'The same on a slow phone network / react-native-web',
    unit: 'ms',
    target: 0.85,
    sides: [coldStart('nsweb-start', SLOW_NETWORK), coldStart('rnw-start', SLOW_NETWORK)],
  },
  mount: {
    title: 'Mount 1,000 two-layer rows / react-native-web',
    unit: 'ms',
    target: 0.8,
    sides: [mount('nsweb-screens', 1000), mount('rnw-screens', 1000)],
  },
  whole: {
    title: 'The same, processor time until every row is there',
    unit: 'ms',
    target: 1.4,
    sides: [mountWhole('nsweb-screens'), mountWhole('rnw-screens')],
  },
  vue: {
    title: 'Mount those rows from Vue 3 / react-native-web',
    unit: 'ms',
    target: 0.8,
    sides: [mount('nsweb-vue', 1000), mount('rnw-screens', 1000)],
  },
  scale: {
    title: 'Mount 10,000 such rows / 1,000',
    unit: 'ms',
    target: 12,
    sides: [mount('nsweb-screens', 10_000), mount('nsweb-screens', 1000)],
  },
  change: {
    title: 'Change one label among 1,000 rows / react-native-web',
    unit: 'ms',
    target: 1,
    sides: [changeLabel('nsweb-screens'), changeLabel('rnw-screens')],
  },
  scroll: {
    title: 'Scroll 100,000 rows, a frame / FlatList',
    unit: 'ms',
    target: 0.7,
    sides: [scroll('nsweb-screens'), scroll('rnw-screens')],
  },
  swipe: {
    title: 'Swipe a row, a move / ion-item-sliding',
    unit: 'ms',
    target: 0.8,
    sides: [swipe('nsweb-screens'), swipe('ionic')],
  },
  push: {
    title: 'Tap to first moving frame / ion-nav',
    unit: 'ms',
    target: 1,
    sides: [push('nsweb-start-ios'), push('ionic')],
  },
  heap: {
    title: 'Heap with 100,000 rows / react-native-web',
    unit: 'MB',
    target: 1,
    sides: [heap('nsweb-screens'), heap('rnw-screens')],
  },
  commit: {
    title: 'Commit one row to SQLite at 50 MB / at 1 MB',
    unit: 'ms',
    target: 2,
    sides: [commit(50), commit(1)],
  },
  dev: {
    title: 'Development server to first screen / Vite',
    unit: 'ms',
    target: 1.5,
    sides: [devStart(DEV_SERVERS.nsweb), devStart(DEV_SERVERS.vite)],
  },
};
