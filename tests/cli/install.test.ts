// Installs nsweb into an app as a user does, from outside this checkout.
import { expect, test } from 'nsweb/testing';
import { cpSync, existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { ROOT, run, serve, writeFiles } from '../support/apps.ts';
import { copyTemplate, scratchFolder } from '../support/templates.ts';

async function succeed(command, args, cwd) {
  // Without the settings of the `npm test` that this runs under.
  const env = Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^(npm_(package|lifecycle|config_local)|INIT_CWD)/.test(name),
    ),
  );
  const result = await run(command, args, { cwd, env });
  expect(result.code, result.stderr).toBe(0);
  return result.stdout.trim();
}

/** The working tree as a repository of its own, so that uncommitted work is tested too. */
async function commitCopy() {
  const repository = scratchFolder('repository');
  const files = (
    await succeed('git', ['ls-files', '-z', '--cached', '--others', '--exclude-standard'], ROOT)
  ).split('\0');
  for (const file of files.filter((name) => name && existsSync(join(ROOT, name))))
    cpSync(join(ROOT, file), join(repository, file));
  for (const args of [
    ['init'],
    ['add', '.'],
    ['-c', 'user.name=test', '-c', 'user.email=test@example.test', 'commit', '-m', 'Copy'],
  ]) {
    await succeed('git', args, repository);
  }
  return repository;
}

const SOURCES = {
  async 'a tarball'() {
    // Packed from a copy, since packing builds afresh and other tests are using the build.
    const folder = scratchFolder('tarball');
    for (const name of ['package.json', 'LICENSE', 'NOTICE', 'README.md', 'bin', 'dist', 'docs'])
      cpSync(join(ROOT, name), join(folder, name), { recursive: true });
    await succeed('npm', ['pkg', 'delete', 'scripts.prepare'], folder);
    return join(folder, await succeed('npm', ['pack', '--silent'], folder));
  },
  'a git URL': async () => `git+${pathToFileURL(await commitCopy())}`,
};

for (const [name, makeSource] of Object.entries(SOURCES)) {
  test(`installed from ${name}, it runs a template and leaves its native build alone`, async ({ page }) => {
    test.setTimeout(400_000);
    const app = scratchFolder(name.replaceAll(' ', '-'));
    copyTemplate('hello-world-ts', app);
    // The app's own core is left out: it runs the very install script that must not come with nsweb.
    writeFiles(app, {
      'nativescript.config.ts': "export default { id: 'org.example.app', appPath: 'app' };",
      'package.json': JSON.stringify({
        main: 'app/app.ts',
        dependencies: { '@nativescript/theme': '3.1.0' },
      }),
    });
    const outsideNodeModules = () =>
      readdirSync(app, { recursive: true }).filter((path) => !/^(node_modules|package-lock)/.test(path));
    const before = outsideNodeModules();

    await succeed(
      'npm',
      ['install', '--save-dev', '--prefer-offline', '--no-audit', await makeSource()],
      app,
    );
    expect(outsideNodeModules()).toEqual(before);
    // NativeScript's tools act on install scripts and on packages that have a `nativescript` field.
    const { packages } = JSON.parse(readFileSync(join(app, 'package-lock.json'), 'utf8'));
    const added = Object.keys(packages).filter((path) => packages[path].dev && existsSync(join(app, path)));
    expect(added).toContain('node_modules/nsweb');
    expect(
      added.filter(
        (path) => 'nativescript' in JSON.parse(readFileSync(join(app, path, 'package.json'), 'utf8')),
      ),
    ).toEqual([]);

    const messages = [];
    page.on(
      'console',
      (message) => ['warning', 'error'].includes(message.type()) && messages.push(message.text()),
    );
    await succeed('npx', ['nsweb', 'build', '--look', 'ios'], app);
    for (const command of ['dev', 'preview']) {
      const server = await serve([command], {
        command: join(app, 'node_modules/nsweb/bin/nsweb.js'),
        cwd: app,
      });
      try {
        await page.goto(server.url);
        await page.getByRole('button', { name: 'TAP' }).tap();
        await expect(page.getByText('41 taps left')).toBeVisible();
        await page.goto('about:blank');
      } finally {
        server.stop();
      }
    }
    expect(messages).toEqual([]);
  });
}
