// Finds the Firefox and the WebKit that tests run in.
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const INSTALLED_FIREFOX = [
  '/Applications/Firefox.app/Contents/MacOS/firefox',
  'C:\\Program Files\\Mozilla Firefox\\firefox.exe',
];

/** @param {string[]} names */
function onPath(...names) {
  return (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((folder) => names.map((name) => join(folder, name)))
    .find(existsSync);
}

/** The one named by NSWEB_FIREFOX, else one on the PATH, else one where its installer puts it. */
export function findFirefox() {
  return process.env.NSWEB_FIREFOX || onPath('firefox-esr', 'firefox') || INSTALLED_FIREFOX.find(existsSync);
}

/** WebKitGTK's driver, if there is also a virtual display to give it: it has no headless mode. */
export function findWebKit() {
  return onPath('Xvfb') && onPath('WebKitWebDriver');
}
