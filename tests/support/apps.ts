// Writes small apps from a description, and runs the nsweb command on them.
import { execFile, spawn } from 'node:child_process';
import { mkdirSync, mkdtempSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { scratchFolder } from './templates.ts';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));
export const COMMAND = join(ROOT, 'bin/nsweb.js');

const MINIMAL_APP = {
  'package.json': JSON.stringify({
    name: 'sample',
    main: 'app/app.js',
    dependencies: { '@nativescript/core': '*' },
  }),
  'app/app.js': "require('@nativescript/core').Application.run({ moduleName: 'app-root' });",
  'app/app-root.xml': '<Frame defaultPage="main-page" />',
  'app/main-page.xml': '<Page>\n  <Label text="Hello" />\n</Page>',
};

/** A file whose content is null is left out. */
export function writeFiles(folder, files) {
  for (const [name, content] of Object.entries(files)) {
    if (content === null) continue;
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

/** A working app, with `files` added to it or in place of its own. */
export function writeApp(files = {}, prefix = 'app-') {
  return writeFiles(mkdtempSync(join(scratchFolder('apps'), prefix)), { ...MINIMAL_APP, ...files });
}

/** For `test.use`: the folder that `create` gives, made once and shared by the tests that use it. */
export function appDirOf(create) {
  let folder;
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern
  return { appDir: ({}, use) => use((folder ??= create())) };
}

/** For `test.use`: such an app, written once. */
export function appOf(files, prefix) {
  return appDirOf(() => writeApp(typeof files === 'function' ? files() : files, prefix));
}

export function run(command, args, options = {}) {
  return new Promise((resolve) => {
    execFile(command, args, options, (error, stdout, stderr) =>
      resolve({ code: error?.code ?? 0, stdout, stderr }),
    );
  });
}

export function nsweb(...args) {
  return run(process.execPath, [COMMAND, ...args]);
}

/** Starts a server, and gives its address, what it has printed so far, and a way to end it. */
export function serve(args, { command = COMMAND, node = process.execPath, ...options } = {}) {
  const child = spawn(node, [command, ...args, '--port', '0'], options);
  return new Promise((resolve, reject) => {
    let output = '';
    const read = (chunk) => {
      output += chunk;
      const url = /Local:.*?(http\S+?\/)(?=\s)/.exec(output)?.[1];
      if (url) resolve({ url, output: () => output, stop: () => child.kill() });
    };
    child.stdout.on('data', read);
    child.stderr.on('data', read);
    child.on('close', () => reject(new Error(output)));
  });
}
