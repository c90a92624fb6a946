// NativeScript's official templates, from npm, as apps in folders of their own.
import { cpSync, existsSync, mkdirSync, mkdtempSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const NODE_MODULES = fileURLToPath(new URL('../../node_modules', import.meta.url));

let scratch;

/** A folder for this process's files, removed when it ends. */
export function scratchFolder(name) {
  if (!scratch) {
    scratch = mkdtempSync(join(tmpdir(), 'nsweb-test-'));
    process.once('exit', () => rmSync(scratch, { recursive: true, force: true }));
  }
  mkdirSync(join(scratch, name), { recursive: true });
  return join(scratch, name);
}

export function copyTemplate(name, folder) {
  const source = join(NODE_MODULES, `@nativescript/template-${name}`);
  cpSync(source, folder, { recursive: true, filter: (path) => path !== join(source, 'node_modules') });
}

/** Gives an app this project's installed packages as its own. */
export function linkDependencies(folder, nodeModules = NODE_MODULES) {
  symlinkSync(nodeModules, join(folder, 'node_modules'), 'junction');
}

/** For `test.use`: the unchanged template as the app. */
export function template(name) {
  return {
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern
    async appDir({}, use) {
      const folder = scratchFolder(name);
      if (!existsSync(join(folder, 'package.json'))) {
        copyTemplate(name, folder);
        linkDependencies(folder);
      }
      await use(folder);
    },
  };
}
