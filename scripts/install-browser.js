// Makes sure that there are browsers to test in, with fonts for the scripts that the text tests cover.
import { spawnSync } from 'node:child_process';
import { findFirefox, findWebKit } from './other-browsers.js';
import { attempt } from './run.js';

/** Debian's font package for each fontconfig language that the tests draw. */
const FONT_PACKAGES = { ja: 'fonts-noto-cjk', ar: 'fonts-noto-core', 'und-zsye': 'fonts-noto-color-emoji' };

/** @param {string[]} packages */
function installFromDebian(packages) {
  if (process.platform !== 'linux' || process.getuid?.() !== 0) return false;
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
  return (
    attempt('apt-get', ['update', '-qq'], { env }) &&
    attempt('apt-get', ['install', '-y', '-qq', '--no-install-recommends', ...packages], { env })
  );
}

export function installFirefox() {
  if (!findFirefox()) installFromDebian(['firefox-esr']);
  if (!findFirefox())
    console.warn(
      'No Firefox was found, so its tests are skipped. Install it, or set NSWEB_FIREFOX to its path.',
    );
}

export function installWebKit() {
  if (!findWebKit()) installFromDebian(['webkit2gtk-driver', 'xvfb']);
  if (!findWebKit())
    console.warn(
      'No WebKitWebDriver with Xvfb was found, so the tests in WebKit are skipped. They need Linux.',
    );
}

export async function installBrowser() {
  const { findChromium } = await import('../dist/testing/chromium.js');
  if (!findChromium()) installFromDebian(['chromium']);
  if (!findChromium())
    attempt(process.execPath, ['node_modules/@playwright/test/cli.js', 'install', 'chromium']);
  if (!findChromium()) {
    console.error(
      'No Chromium was found, and none could be installed. Install it, or set NSWEB_CHROMIUM to its path.',
    );
    process.exit(1);
  }

  const { launchChromium } = await import('../dist/testing/launch.js');
  try {
    await (await launchChromium({ isOnline: false })).close();
  } catch (error) {
    console.error(error.message);
    process.exit(1);
  }

  // Other systems come with such fonts.
  if (process.platform !== 'linux') return;
  const missingFonts = Object.entries(FONT_PACKAGES)
    .filter(([language]) => !spawnSync('fc-list', [`:lang=${language}`]).stdout?.length)
    .map(([, name]) => name);
  if (missingFonts.length > 0 && !installFromDebian(['fontconfig', ...missingFonts]))
    console.warn(
      `The tests of Japanese, Arabic and emoji need fonts for them, or they fail. On Debian, install ${missingFonts.join(' ')}.`,
    );
}
