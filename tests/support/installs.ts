// Apps that need a framework. Each folder of tests/installs is one locked install, which is made when a test first
// needs it, and serves a flavour's example, its official templates and the apps that tests write.
import { test } from '@playwright/test';
import { cpSync, existsSync } from 'node:fs';
import { basename, join } from 'node:path';
import { installLocked } from '../../scripts/install.js';
import { appDirOf, ROOT, writeApp } from './apps.ts';
import { linkDependencies, scratchFolder } from './templates.ts';

const INSTALL_MS = 600_000;

/** An install does not count against the time of the test that waits for it. */
export function allowForInstall() {
  try {
    test.setTimeout(test.info().timeout + INSTALL_MS);
  } catch {
    // No test is running.
  }
}

export function installed(install) {
  const folder = join(ROOT, 'tests/installs', install);
  installLocked(folder, allowForInstall);
  return join(folder, 'node_modules');
}

/** For `test.use`: a copy of the app in the folder that `source` gives. */
export function copyOn(install, source) {
  return appDirOf(() => {
    const folder = scratchFolder(`${install}-${basename(source())}`);
    if (existsSync(join(folder, 'package.json'))) return folder;
    const skipped = ['node_modules', 'platforms'].map((name) => join(source(), name));
    cpSync(source(), folder, { recursive: true, filter: (path) => !skipped.includes(path) });
    linkDependencies(folder, installed(install));
    return folder;
  });
}

/** For `test.use`: an unchanged official template, such as `tab-navigation-vue`. */
export function templateOn(install, name) {
  return copyOn(install, () => join(installed(install), `@nativescript/template-${name}`));
}

/** For `test.use`: an example, on the install of the same name. */
export function example(name) {
  return copyOn(name, () => join(ROOT, 'examples', name));
}

/** As `writeApp`, with the install's packages. */
export function writeAppOn(install, files) {
  const folder = writeApp(files);
  linkDependencies(folder, installed(install));
  return folder;
}

/** For `test.use`: such an app, written once. */
export function appOn(install, files) {
  return appDirOf(() => writeAppOn(install, files));
}
