import { expect, test } from '@playwright/test';
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import semver from 'semver';
import { realPath } from '../../project/paths.ts';
import { patchPackage } from './package.ts';
import { NEWEST_TESTED } from './tested.ts';

const PATCH = { file: 'dist/a.js', why: 'Back works.', find: /old\(\)/g, replace: 'fresh()' };

function patched(version, files, target = {}) {
  const root = test.info().outputPath(version);
  const folder = join(root, 'node_modules/vue-router');
  for (const [name, text] of Object.entries({ 'package.json': JSON.stringify({ version }), ...files })) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
  const warnings = [];
  const context = { project: { root }, logger: { warn: (text) => warnings.push(text) } };
  const { transform } = patchPackage(context, { name: 'vue-router', patches: [PATCH], ...target });
  return { warnings, apply: (path, code) => transform.handler(code, `${realPath(folder)}/${path}`)?.code };
}

test('a patch changes its own file alone, and says nothing when it fits', () => {
  const { warnings, apply } = patched('4.0.0', { 'dist/a.js': 'old();' });
  expect([apply('dist/a.js', 'old();'), apply('dist/b.js', 'old();'), warnings]).toEqual([
    'fresh();',
    undefined,
    [],
  ]);
});

test('a patch that no longer finds its file or its text says so, and what will not hold', () => {
  expect(patched('4.1.0', { 'dist/moved.js': 'old();' }).warnings).toEqual([
    expect.stringMatching(/vue-router 4\.1\.0 no longer finds its file, dist\/a\.js.*"Back works\."/),
  ]);
  expect(patched('4.2.0', { 'dist/a.js': 'other();' }).warnings).toEqual([
    expect.stringMatching(/no longer finds its text in dist\/a\.js.*"Back works\."/),
  ]);
  expect(patched('3.0.0', {}, { patches: [{ ...PATCH, versions: '>=4' }] }).warnings).toEqual([]);
  expect(() => patched('4.3.0', {}, { bundledIn: test.info().outputPath() })).toThrow(/"Back works\."/);
});

test('a version that is newer than any tested gets a warning', () => {
  expect(patched('99.0.0-beta.1', { 'dist/a.js': 'old();' }).warnings).toEqual([
    expect.stringMatching(/^vue-router 99\.0\.0 is newer than \d+, the last that nsweb was tested with/),
  ]);
});

test("the newest tested versions are those of the tests' installs", () => {
  const installs = join(import.meta.dirname, '../../../tests/installs');
  const locks = readdirSync(installs).map(
    (name) => JSON.parse(readFileSync(join(installs, name, 'package-lock.json'), 'utf8')).packages,
  );
  for (const [name, range] of Object.entries(NEWEST_TESTED)) {
    // The tests run svelte-native under its newer name.
    const installedAs = name.replace(/^svelte-native$/, '@nativescript-community/$&');
    const versions = locks.flatMap((lock) => lock[`node_modules/${installedAs}`]?.version ?? []);
    expect.soft(semver.satisfies(semver.coerce(semver.rsort(versions)[0]), range), name).toBe(true);
  }
});
