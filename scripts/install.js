// Brings a checkout's dependencies and its build up to date.
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { ROOT, run } from './run.js';

/**
 * Installs a folder's lockfile unless that has been done already.
 * @param {string} folder
 */
export function installLocked(folder) {
  const stamp = join(folder, 'node_modules', '.installed-lockfile');
  const wanted = createHash('sha256')
    .update(readFileSync(join(folder, 'package-lock.json')))
    .digest('hex');
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === wanted) return;
  // No install scripts: core's would write a hook into any NativeScript project that encloses this checkout.
  run('npm', ['ci', '--include=dev', '--ignore-scripts', '--no-audit', '--no-fund'], { cwd: folder });
  writeFileSync(stamp, wanted);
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

/** The frameworks that tests run apps on: see tests/support/installs.ts. */
export function installForTests() {
  const installs = join(ROOT, 'tests', 'installs');
  for (const name of existsSync(installs) ? readdirSync(installs) : []) installLocked(join(installs, name));
}

export function installAndBuild() {
  installLocked(ROOT);
  run(process.execPath, ['scripts/build.js']);
}
