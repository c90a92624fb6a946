// Builds dist/: the compiled source, its stylesheets, and the copies of core and Angular that the package carries.
import { cpSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, run } from './run.js';

const dist = join(ROOT, 'dist');
rmSync(dist, { recursive: true, force: true });
run(process.execPath, ['node_modules/typescript/bin/tsc', '--noCheck']);
cpSync(join(ROOT, 'src'), dist, { recursive: true, filter: (file) => !file.endsWith('.ts') });

const { carryCore } = await import('../dist/carry/core.js');
carryCore(join(ROOT, 'node_modules', '@nativescript', 'core'), dist);
const { carryPlugins } = await import('../dist/carry/plugins.js');
carryPlugins(join(ROOT, 'node_modules'), dist);
const { carryAngular } = await import('../dist/carry/angular.js');
carryAngular(join(ROOT, 'node_modules'), dist);
const { carryLibraries } = await import('../dist/carry/libraries.js');
carryLibraries(join(ROOT, 'node_modules'), dist);
