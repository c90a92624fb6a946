// Builds dist/: the compiled source, its stylesheets, and the copies of core and Angular that the package bundles.
import { cpSync, existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { ROOT, run } from './run.js';

/** @param {string} folder */
const filesIn = (folder) =>
  readdirSync(folder, { recursive: true }).filter((path) => statSync(join(folder, path)).isFile());

/**
 * Touches only what differs, since a running `npm start` watches these files.
 * @param {string} from
 * @param {string} to
 */
function mirror(from, to) {
  const files = new Set(filesIn(from));
  for (const path of existsSync(to) ? readdirSync(to, { recursive: true }) : [])
    if (!existsSync(join(from, path))) rmSync(join(to, path), { recursive: true, force: true });
  for (const path of files) {
    const [source, target] = [join(from, path), join(to, path)];
    if (!existsSync(target) || !readFileSync(target).equals(readFileSync(source))) cpSync(source, target);
  }
}

const next = mkdtempSync(join(ROOT, '.dist-'));
process.on('exit', () => rmSync(next, { recursive: true, force: true }));
run(process.execPath, ['node_modules/typescript/bin/tsc', '--noCheck', '--outDir', next]);
cpSync(join(ROOT, 'src'), next, { recursive: true, filter: (file) => !file.endsWith('.ts') });

const step = (name) => import(pathToFileURL(join(next, 'packaging', `${name}.js`)).href);
const nodeModules = join(ROOT, 'node_modules');
(await step('core')).bundleCore(join(nodeModules, '@nativescript', 'core'), next);
(await step('plugins')).bundlePlugins(nodeModules, next);
(await step('angular')).bundleAngular(nodeModules, next);
await (await step('libraries')).bundleLibraries(nodeModules, next);
mirror(next, join(ROOT, 'dist'));
