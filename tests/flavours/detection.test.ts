import { expect, test } from 'nsweb/testing';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, writeApp } from '../support/apps.ts';
import { tryBuild } from '../support/build.ts';

const readJson = (...path) => JSON.parse(readFileSync(join(ROOT, ...path), 'utf8'));

for (const [renderer, framework, version, runs] of [
  ['@nativescript-community/svelte-native', 'svelte', '5.1.0', 'versions 3 to 4'],
  ['react-nativescript', 'react', '19.0.0', 'versions 16 to 18'],
  ['@nativescript-community/solid-js', 'solid-js', '2.0.0', 'version 1'],
]) {
  test(`${framework} ${version} is refused with the versions that run, in an app that lists Vue too`, async () => {
    const dependencies = {
      '@nativescript/core': '*',
      'nativescript-vue': '*',
      [renderer]: '*',
      [framework]: '*',
    };
    const app = writeApp({
      'package.json': JSON.stringify({ main: 'app/app.js', dependencies }),
      'app/app.js': `// import Vue from 'nativescript-vue';\nimport '${renderer}';`,
      [`node_modules/${framework}/package.json`]: JSON.stringify({ version }),
    });
    const { code, stderr } = await tryBuild(app);
    expect(stderr).toContain(
      `This app has ${framework} ${parseInt(version)}, and nsweb runs ${runs}. Run "npm install`,
    );
    expect(code).toBe(1);
  });
}

test('installing nsweb brings no compiler of any framework', () => {
  const shipped = Object.entries(readJson('package-lock.json').packages).filter(([, entry]) => !entry.dev);
  expect(
    shipped.map(([path]) => path).filter((path) => /vue|angular|analog|svelte|solid|babel/.test(path)),
  ).toEqual([]);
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
      // nsweb bundles core.
      if (dependency === '@nativescript/core' || dependency === 'nsweb') continue;
      const path = `node_modules/${dependency}`;
      expect(tested[path]?.version, `${name}: ${dependency}`).toBe(own[path].version);
    }
  }
});
