// One fresh browser tab for one measurement.
import { installProbes } from './in-page.js';

const PATIENCE_MS = 60_000;

/**
 * @typedef {object} Tab
 * @property {import('@playwright/test').Page} page
 * @property {import('@playwright/test').CDPSession} devtools
 * @property {(work: () => Promise<unknown>) => Promise<number>} mainThreadMs the processor time that `work` takes there
 */

/**
 * @param {import('@playwright/test').Browser} browser
 * @param {(tab: Tab) => Promise<number>} measure
 */
export async function inFreshTab(browser, measure) {
  const context = await browser.newContext({ viewport: { width: 390, height: 844 }, hasTouch: true });
  try {
    const page = await context.newPage();
    const failed = new Promise((_, reject) => {
      page.on('pageerror', reject);
      setTimeout(
        () => reject(new Error(`${page.url()} never drew what it was asked to.`)),
        PATIENCE_MS,
      ).unref();
    });
    await page.addInitScript(installProbes);
    const devtools = await context.newCDPSession(page);
    await devtools.send('Performance.enable', { timeDomain: 'threadTicks' });
    const busyMs = async () =>
      (await devtools.send('Performance.getMetrics')).metrics.find(({ name }) => name === 'TaskDuration')
        .value * 1000;
    const mainThreadMs = async (work) => {
      const before = await busyMs();
      await work();
      return (await busyMs()) - before;
    };
    return await Promise.race([measure({ page, devtools, mainThreadMs }), failed]);
  } finally {
    await context.close();
  }
}
