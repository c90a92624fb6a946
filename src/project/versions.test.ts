import { expect, test } from '@playwright/test';
import { mkdirSync, mkdtempSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { CORE, declaredVersion, declaresBefore } from './versions.ts';

const appWith = (packageJson, root = join(tmpdir(), 'no-such-app')) => ({ root, packageJson });
const listing = (name, range) => appWith({ dependencies: { [name]: range } });

test('a core is old if no version that the app admits is new enough', () => {
  const isOld = (range) => declaresBefore(listing(CORE, range), CORE, '8.3');
  const old = ['^7.0.0', '~8.2.5', '8.0.1', '=7.1.0', '>=7.0.0', 'v8.1.0', '7.x', '6 || 7', '8.2.0-alpha.3'];
  expect([...old, `npm:${CORE}@7.0.0`].filter((range) => !isOld(range))).toEqual([]);
  const others = ['^8.0.0', '8', '~8.3.0', '8.3.0-rc.1', '9.1.2', '*', 'next', 'file:../core-7.tgz', ''];
  expect(others.filter(isOld)).toEqual([]);
});

test('the version that an app was written for is the lowest that it admits', () => {
  const lowest = (range) => declaredVersion(listing('a', range), 'a')?.version;
  expect(['^5.2.1', '=7.1.0', '>=7.0.0 <9', '~0.3', '2.0.0-rc.4', 'latest'].map(lowest)).toEqual([
    '5.2.1',
    '7.1.0',
    '7.0.0',
    '0.3.0',
    '2.0.0',
    undefined,
  ]);
});

test("core's old name, or the runtime's version, stands for core", () => {
  const apps = [
    listing('tns-core-modules', '~3.4.0'),
    listing('tns-core-modules', 'next'),
    appWith({ nativescript: { 'tns-ios': { version: '1.6.0' } } }),
  ];
  expect(apps.map((app) => declaredVersion(app, CORE).major)).toEqual([3, 6, 1]);
});

test("an app that names no number has its workspace's version, or else the installed one", () => {
  const info = test.info();
  mkdirSync(info.outputDir, { recursive: true });
  const workspace = mkdtempSync(join(info.outputDir, 'workspace-'));
  mkdirSync(join(workspace, 'node_modules/b'), { recursive: true });
  writeFileSync(join(workspace, 'nx.json'), '{}');
  writeFileSync(join(workspace, 'package.json'), JSON.stringify({ dependencies: { [CORE]: '~8.1.0' } }));
  writeFileSync(join(workspace, 'node_modules/b/package.json'), '{ "version": "4.5.6" }');
  const app = appWith({ dependencies: { [CORE]: '*', b: '*' } }, join(workspace, 'apps/one'));
  expect([declaresBefore(app, CORE, '8.3'), declaredVersion(app, 'b').version]).toEqual([true, '4.5.6']);
});
