/** `nsweb/testing`: Playwright fixtures that run a NativeScript app. */
import { type Page, test as base, type TestType } from '@playwright/test';
import { resolve } from 'node:path';
import { App } from './app.ts';
import { findChromium, QUIET_FLAGS } from './chromium.ts';
import { viewSelectorEngine } from './in-page.ts';
import { type AppSetup, Servers } from './servers.ts';

export { expect } from '@playwright/test';
export type { App, AppSetup };
export type { ViewQuery } from './in-page.ts';
export type { Target } from './app.ts';
export type { Finger, Point } from './touchscreen.ts';

interface TestFixtures extends AppSetup {
  /** The address at which the app is served. */
  appUrl: string;
  /** The app, open at its first screen. */
  app: App;
}

/** Declared as options again, which Playwright's typings do not foresee, so that a config's `use` still wins. */
const PHONE_DEFAULTS: object = {
  viewport: [{ width: 390, height: 844 }, { option: true }],
  hasTouch: [true, { option: true }],
};

async function describeError(page: Page, { message, stack = '' }: Error): Promise<string> {
  // The test may have closed the page, or left the app.
  const calls = await page.evaluate((text) => globalThis.__nswebTrace?.(text), stack).catch(() => undefined);
  return calls?.length ? [message, ...calls].join('\n    ') : stack || message;
}

type Extended<Base> =
  Base extends TestType<infer Test, infer Worker> ? TestType<Test & TestFixtures, Worker> : never;

// Typed by hand: the inferred type would name the package `playwright`, which a user's project may not see.
export const test: Extended<typeof base> = base.extend<TestFixtures, { nswebServers: Servers }>({
  appDir: ['.', { option: true }],
  look: ['android', { option: true }],
  mode: ['dev', { option: true }],

  ...PHONE_DEFAULTS,

  launchOptions: [
    async ({ launchOptions }, use, { project }) => {
      const { defaultBrowserType = 'chromium', browserName = defaultBrowserType, channel } = project.use;
      if (browserName !== 'chromium' || channel) return use(launchOptions);
      await use({
        executablePath: findChromium(),
        ...launchOptions,
        args: [...QUIET_FLAGS, ...(launchOptions.args ?? [])],
      });
    },
    { scope: 'worker' },
  ],

  nswebServers: [
    async ({ playwright }, use) => {
      await playwright.selectors.register('nsview', viewSelectorEngine);
      const servers = new Servers();
      await use(servers);
      servers.stop();
    },
    { scope: 'worker', auto: true },
  ],

  async appUrl({ nswebServers, appDir, look, mode }, use) {
    await use(await nswebServers.urlOf({ appDir: resolve(appDir), look, mode }));
  },

  async app({ page, appUrl }, use) {
    const app = new App(page);
    await app.open(appUrl);
    await use(app);
    if (app.errors.length > 0) {
      const reports = await Promise.all(app.errors.map((error) => describeError(page, error)));
      throw new Error(`The app threw:\n${reports.join('\n')}`);
    }
  },
});
