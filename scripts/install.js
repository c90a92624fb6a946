// Brings a checkout's dependencies and its build up to date.
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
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

export function installAndBuild() {
  installLocked(ROOT);
  run(process.execPath, ['scripts/build.js']);
}
