/** `nsweb/testing`: Playwright fixtures that run a NativeScript app. */
import { test as base, type TestType } from '@playwright/test';
import { existsSync, readdirSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Settings } from '../project/settings/keys.ts';
import { App } from './app.ts';
import { type Preparation, prepare } from './before-start.ts';
import { findChromium, QUIET_FLAGS } from './chromium.ts';
import { devices, isDeviceSize } from './devices.ts';
import { Device } from './device.ts';
import { describeError } from './errors.ts';
import { viewSelectorEngine } from './in-page.ts';
import type { AppSetup } from './servers.ts';
import { SharedServers } from './shared-servers.ts';

export { expect } from '@playwright/test';
export { devices };
export type { App, AppSetup, Device };
export type { Outgoing } from './device.ts';
export type { ViewQuery } from './in-page.ts';
export type { Target } from './app.ts';
export type { Finger, Point } from './touchscreen.ts';

interface TestFixtures extends Required<AppSetup>, Preparation {
  /**
   * Whether the screen has a device's status bar, cutout and home bar. Default: in `mode: 'dev'`, when the viewport is
   * that of one of `devices` and the app's drawing is not classic.
   */
  systemBars: boolean;
  /** The address at which the app is served. */
  appUrl: string;
  /** The app, open at its first screen. */
  app: App;
  /** The device around it: its location, its network and its camera, and what the app hands to it. */
  device: Device;
}

/** Declared as options again, which Playwright's typings do not foresee, so that a config's `use` still wins. */
const PHONE_DEFAULTS: object = {
  viewport: [devices.phone.viewport, { option: true }],
  hasTouch: [true, { option: true }],
};

const BUNDLING_LIMIT_MS = 600_000;

/** Most apps have no settings, and reading them would load Vite into every worker. */
async function settingsOf(appDir: string): Promise<Settings> {
  const hasSettings =
    existsSync(appDir) && readdirSync(appDir).some((name) => name.startsWith('nsweb.config.'));
  return hasSettings ? (await import('../project/settings/read.ts')).readSettings(appDir) : {};
}

type Extended<Base> =
  Base extends TestType<infer Test, infer Worker> ? TestType<Test & TestFixtures, Worker> : never;

// Typed by hand: the inferred type would name the package `playwright`, which a user's project may not see.
export const test: Extended<typeof base> = base.extend<TestFixtures, { nswebServers: SharedServers }>({
  appDir: ['.', { option: true }],
  platform: [
    async ({ appDir }, use) => use((await settingsOf(resolve(appDir))).platform ?? 'web'),
    { option: true },
  ],
  look: [
    async ({ appDir, platform }, use) =>
      use(platform === 'web' ? ((await settingsOf(resolve(appDir))).look ?? 'android') : platform),
    { option: true },
  ],
  mode: ['dev', { option: true }],
  systemBars: [
    async ({ appDir, viewport }, use) =>
      use(isDeviceSize(viewport) && (await settingsOf(resolve(appDir))).drawing !== 'classic'),
    { option: true },
  ],
  plugins: [{}, { option: true }],
  appSettings: [{}, { option: true }],
  documents: [{}, { option: true }],
  responses: [{}, { option: true }],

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
      const servers = new SharedServers();
      await use(servers);
      servers.leave();
    },
    { scope: 'worker', auto: true },
  ],

  appUrl: [
    async ({ nswebServers, appDir, look, platform, mode, plugins }, use) => {
      const files = Object.entries(plugins).map(([name, file]) => [name, resolve(appDir, file)]);
      await use(
        await nswebServers.urlOf({
          appDir: resolve(appDir),
          look,
          platform: platform === 'web' ? platform : look,
          mode,
          plugins: Object.fromEntries(files),
        }),
      );
    },
    // A time of its own, so that bundling does not count against the first test's.
    { timeout: BUNDLING_LIMIT_MS },
  ],

  async device({ page }, use) {
    await use(await Device.around(page));
  },

  async app({ page, appUrl, appDir, appSettings, documents, responses, systemBars }, use) {
    if (systemBars) await page.addInitScript(() => void (globalThis.__nswebSystemBars = true));
    await prepare(page, appUrl, resolve(appDir), { appSettings, documents, responses });
    const app = new App(page);
    await app.open(appUrl);
    await use(app);
    if (app.errors.length > 0) {
      const reports = await Promise.all(
        app.errors.map((error) => describeError(page, resolve(appDir), error)),
      );
      throw new Error(`The app threw:\n${reports.join('\n')}`);
    }
  },
});
