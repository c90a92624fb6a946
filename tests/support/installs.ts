// Apps that need a framework. Each folder of tests/installs is one locked install, which `npm test` makes once and
// which serves a flavour's example, its official templates and the apps that tests write.
import { cpSync, existsSync } from 'node:fs';
import { basename, join } from 'node:path';
import { ROOT, writeApp } from './apps.ts';
import { linkDependencies, scratchFolder } from './templates.ts';

export function installed(install) {
  const nodeModules = join(ROOT, 'tests/installs', install, 'node_modules');
  if (!existsSync(nodeModules)) throw new Error(`${nodeModules} is missing. "npm test" installs it.`);
  return nodeModules;
}

function appDirOf(create) {
  let folder;
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern
  return { appDir: ({}, use) => use((folder ??= create())) };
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
