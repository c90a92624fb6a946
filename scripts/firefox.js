// Finds a Firefox for the smoke test.
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const INSTALLED = [
  '/Applications/Firefox.app/Contents/MacOS/firefox',
  'C:\\Program Files\\Mozilla Firefox\\firefox.exe',
];

/** The one named by NSWEB_FIREFOX, else one on the PATH, else one where its installer puts it. */
export function findFirefox() {
  const onPath = (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((folder) => ['firefox-esr', 'firefox'].map((name) => join(folder, name)));
  return process.env.NSWEB_FIREFOX || [...onPath, ...INSTALLED].find(existsSync);
}
