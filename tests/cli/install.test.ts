// Installs nsweb into an app as a user does, from outside this checkout.
import { expect, test } from 'nsweb/testing';
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { publint } from 'publint';
import { npm } from '../../scripts/run.js';
import { nsweb, ROOT, run, serve, writeFiles } from '../support/apps.ts';
import { packed } from '../support/packed.ts';
import { copyTemplate, scratchFolder } from '../support/templates.ts';

async function succeed(command, args, cwd) {
  const result = await run(command, args, { cwd });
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

/** Installs nsweb in a fresh template app, and checks that nothing of the app's native build has changed. */
async function installInTemplate(name, source) {
  const app = scratchFolder(name);
  copyTemplate('hello-world-ts', app);
  // The app's own core is left out: it runs the very install script that must not come with nsweb.
  writeFiles(app, {
    'nativescript.config.ts': "export default { id: 'org.example.app', appPath: 'app' };",
    'package.json': JSON.stringify({ main: 'app/app.ts', dependencies: { '@nativescript/theme': '3.1.0' } }),
  });
  const outsideNodeModules = () =>
    readdirSync(app, { recursive: true }).filter((path) => !/^(node_modules|package-lock)/.test(path));
  const before = outsideNodeModules();

  // Through package.json, since a path may hold a space.
  const facts = JSON.parse(readFileSync(join(app, 'package.json'), 'utf8'));
  writeFiles(app, { 'package.json': JSON.stringify({ ...facts, devDependencies: { nsweb: source } }) });
  npm(['install', '--prefer-offline', '--no-audit'], app);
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
  return app;
}

async function expectToRun(page, app, command) {
  const messages = [];
  page.on(
    'console',
    (message) => ['warning', 'error'].includes(message.type()) && messages.push(message.text()),
  );
  const server = await serve([command], { command: join(app, 'node_modules/nsweb/bin/nsweb.js'), cwd: app });
  try {
    await page.goto(server.url);
    await page.getByRole('button', { name: 'TAP' }).tap();
    await expect(page.getByText('41 taps left')).toBeVisible();
    await page.goto('about:blank');
  } finally {
    server.stop();
  }
  expect(messages).toEqual([]);
}

/** Each expected error would be missing if a type had fallen back to `any`. */
const TYPED_USES = `
import nsweb from 'nsweb/vite';
import { test } from 'nsweb/testing';
import { SnappingStepper, SwipeRow } from 'nsweb/kit';
import { defineConfig } from 'vite';

defineConfig({ plugins: [nsweb({ look: 'ios', pwa: true })] });
// @ts-expect-error
nsweb({ look: 'windows' });
test('a swipe', async ({ app }) => {
  await app.swipe('Row', 'left');
  // @ts-expect-error
  await app.swipe('Row', 'sideways');
});
new SwipeRow().opacity = new SnappingStepper().value;
// @ts-expect-error
new SwipeRow().opacity = 'half';
`;

async function expectTypingsToResolve(app) {
  for (const name of ['@nativescript/core', '@playwright/test', '@types/node']) {
    const link = join(app, 'node_modules', name);
    mkdirSync(dirname(link), { recursive: true });
    if (!existsSync(link)) symlinkSync(join(ROOT, 'node_modules', name), link, 'junction');
  }
  const config = { extends: './tsconfig.json', include: [], files: ['uses.ts'] };
  writeFiles(app, { 'uses.ts': TYPED_USES, 'tsconfig.uses.json': JSON.stringify(config) });
  const tsc = join(ROOT, 'node_modules/typescript/bin/tsc');
  const result = await run(
    process.execPath,
    [tsc, '--noEmit', '--pretty', 'false', '-p', 'tsconfig.uses.json'],
    { cwd: app },
  );
  expect(result).toMatchObject({ stdout: '', code: 0 });
}

test('the tarball passes publint, runs and builds a template, and has typings that resolve', async ({
  page,
}) => {
  test.setTimeout(300_000);
  const app = await installInTemplate('from-tarball', `file:${packed().tarball}`);
  const { messages } = await publint({
    pkgDir: join(app, 'node_modules/nsweb'),
    pack: false,
    level: 'warning',
  });
  expect(messages).toEqual([]);
  await expectToRun(page, app, 'dev');
  const options = ['--look', 'ios', '--pwa'];
  const installed = npm(['exec', '--', 'nsweb', 'build', ...options], app);
  // The budget is tested on the checkout, and the bundler reads a package under node_modules differently.
  const checkout = await nsweb('build', app, '--out', scratchFolder('from-checkout'), ...options);
  const scriptKilobytes = (table) => Number(/index-\S+\.js +([\d.]+) kB/.exec(table)[1]);
  expect(scriptKilobytes(installed)).toBeLessThan(scriptKilobytes(checkout.stdout) * 1.02);
  await expectToRun(page, app, 'preview');
  await expectTypingsToResolve(app);
});

test('installed from a git URL, it builds itself and runs a template', async ({ page }) => {
  test.setTimeout(400_000);
  const app = await installInTemplate('from-git', `git+${pathToFileURL(await commitCopy())}`);
  await expectToRun(page, app, 'dev');
});
