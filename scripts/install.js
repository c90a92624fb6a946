// Brings a checkout's dependencies and its build up to date.
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { withLock } from './lock.js';
import { npm, ROOT, run } from './run.js';

/**
 * Makes a folder afresh, unless it was last made with the same stamp.
 * @param {string} folder
 * @param {string} stamp
 * @param {() => void} beforeWait called if it has to be made, by this process or by another
 * @param {() => void} make
 */
export function makeOnce(folder, stamp, beforeWait, make) {
  const file = join(folder, '.installed-lockfile');
  const isMade = () => existsSync(file) && readFileSync(file, 'utf8') === stamp;
  if (isMade()) return;
  beforeWait();
  withLock(join(dirname(folder), '.installing'), () => {
    if (isMade()) return;
    rmSync(folder, { recursive: true, force: true });
    make();
    writeFileSync(file, stamp);
  });
}

/**
 * Installs a folder's lockfile unless that has been done already.
 * @param {string} folder
 * @param {() => void} [beforeWait]
 */
export function installLocked(
  folder,
  beforeWait = () => console.log(`Installing the packages of ${folder}`),
) {
  const stamp = createHash('sha256')
    .update(readFileSync(join(folder, 'package-lock.json')))
    .digest('hex');
  // No install scripts: core's would write a hook into any NativeScript project that encloses this checkout.
  makeOnce(join(folder, 'node_modules'), stamp, beforeWait, () =>
    npm(['ci', '--include=dev', '--ignore-scripts', '--no-audit', '--no-fund'], folder),
  );
}

/**
 * Installs the dependencies of this checkout's examples among `paths`. Anyone else's app is left as it is.
 * @param {string[]} paths
 */
export function installExamples(paths) {
  for (const folder of paths.map((path) => resolve(path))) {
    const isExample = dirname(folder) === join(ROOT, 'examples');
    if (isExample && existsSync(join(folder, 'package-lock.json'))) installLocked(folder);
  }
}

export function installAndBuild() {
  installLocked(ROOT);
  run(process.execPath, ['scripts/build.js']);
}
