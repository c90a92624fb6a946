// Builds dist/: the compiled source, its stylesheets, and the copies of core and Angular that the package bundles.
import { cpSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, run } from './run.js';

const dist = join(ROOT, 'dist');
rmSync(dist, { recursive: true, force: true });
run(process.execPath, ['node_modules/typescript/bin/tsc', '--noCheck']);
cpSync(join(ROOT, 'src'), dist, { recursive: true, filter: (file) => !file.endsWith('.ts') });

const { bundleCore } = await import('../dist/packaging/core.js');
bundleCore(join(ROOT, 'node_modules', '@nativescript', 'core'), dist);
const { bundlePlugins } = await import('../dist/packaging/plugins.js');
bundlePlugins(join(ROOT, 'node_modules'), dist);
const { bundleAngular } = await import('../dist/packaging/angular.js');
bundleAngular(join(ROOT, 'node_modules'), dist);
const { bundleLibraries } = await import('../dist/packaging/libraries.js');
bundleLibraries(join(ROOT, 'node_modules'), dist);
