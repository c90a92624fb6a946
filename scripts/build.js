// Builds dist/: the compiled source, its stylesheets, and the copies of core and Angular that the package bundles.
import { cpSync, mkdtempSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { mirror } from './mirror.js';
import { ROOT, run } from './run.js';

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
