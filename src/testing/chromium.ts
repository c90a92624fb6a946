/** Finds a Chromium to test in. */
import { chromium } from '@playwright/test';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const COMMANDS = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];

/** Chromium reads only its last `--disable-features`, so this must also name those that Playwright relies on. */
const DISABLED_FEATURES = [
  // Unseen parts of every new window, which take twice the processor time of the rest.
  ['WebUIOmniboxPopup', 'WebUIOmniboxAimPopup', 'PreloadTopChromeWebUI', 'SpareRendererForSitePerProcess'],
  // They call Google.
  ['AimEnabled', 'MediaRouter', 'NetworkTimeServiceQuerying', 'OptimizationHints', 'PreconnectToSearch'],
  // They get in the way of automation.
  [
    'AvoidCorsURLLoaderRestartOnRedirect',
    'AvoidUnnecessaryBeforeUnloadCheckSync',
    'DestroyProfileOnBrowserClose',
  ],
  [
    'HttpsFirstBalancedModeAutoEnable',
    'HttpsUpgrades',
    'LensOverlay',
    'PaintHolding',
    'TcpPortRandomizationWin',
  ],
  ['SuppressFullscreenFromUnfocusedView', 'ThirdPartyStoragePartitioning'],
].flat();

/** Nothing that Chromium does by itself should reach the network from a test, or slow it down. */
export const QUIET_FLAGS = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--disable-quic',
  `--disable-features=${DISABLED_FEATURES.join()}`,
];

/** The one named by NSWEB_CHROMIUM, else Playwright's own, else one on the PATH. */
export function findChromium(): string | undefined {
  const onPath = (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((folder) => COMMANDS.map((name) => join(folder, name)));
  return process.env.NSWEB_CHROMIUM || [chromium.executablePath(), ...onPath].find(existsSync);
}
