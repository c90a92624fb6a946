import { expect, test } from 'nsweb/testing';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { nsweb, ROOT, writeApp } from '../support/apps.ts';

const readJson = (...path) => JSON.parse(readFileSync(join(ROOT, ...path), 'utf8'));

for (const [name, framework] of Object.entries({
  Svelte: '@nativescript-community/svelte-native',
  React: 'react-nativescript',
  Solid: '@nativescript-community/solid-js',
})) {
  test(`a ${name} app is told that it is not supported yet`, async () => {
    const dependencies = { '@nativescript/core': '*', [framework]: '*' };
    const app = writeApp({ 'package.json': JSON.stringify({ main: 'app/app.js', dependencies }) });
    const { code, stderr } = await nsweb('build', app);
    expect(stderr).toContain(`${name} is not supported yet, and this app lists ${framework}.`);
    expect(code).toBe(1);
  });
}

test('installing nsweb brings no compiler of any framework', () => {
  const shipped = Object.entries(readJson('package-lock.json').packages).filter(([, entry]) => !entry.dev);
  expect(shipped.map(([path]) => path).filter((path) => /vue|angular|analog/.test(path))).toEqual([]);
});

test('each example locks the versions that it is tested on', () => {
  const locked = readdirSync(join(ROOT, 'examples')).filter((name) =>
    existsSync(join(ROOT, 'examples', name, 'package-lock.json')),
  );
  for (const name of locked) {
    const own = readJson('examples', name, 'package-lock.json').packages;
    const tested = readJson('tests/installs', name, 'package-lock.json').packages;
    const { dependencies, devDependencies } = readJson('examples', name, 'package.json');
    for (const dependency of Object.keys({ ...dependencies, ...devDependencies })) {
      // nsweb carries core.
      if (dependency === '@nativescript/core' || dependency === 'nsweb') continue;
      const path = `node_modules/${dependency}`;
      expect(tested[path]?.version, `${name}: ${dependency}`).toBe(own[path].version);
    }
  }
});
