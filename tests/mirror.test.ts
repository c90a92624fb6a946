import { expect, test } from '@playwright/test';
import { readdirSync, readFileSync, statSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { mirror } from '../scripts/mirror.js';
import { writeFiles } from './support/apps.ts';

test('a second build touches only the files that changed, so a running server is left be', () => {
  const [next, dist] = ['next', 'dist'].map((name) => test.info().outputPath(name));
  writeFiles(dist, { 'same.js': 'same', 'changed.js': 'old', 'gone/file.js': 'gone' });
  writeFiles(next, { 'same.js': 'same', 'changed.js': 'new', 'added.js': 'added' });
  utimesSync(join(dist, 'same.js'), 1, 1);
  mirror(next, dist);
  expect(readdirSync(dist).sort()).toEqual(['added.js', 'changed.js', 'same.js']);
  expect(readFileSync(join(dist, 'changed.js'), 'utf8')).toBe('new');
  expect(statSync(join(dist, 'same.js')).mtimeMs).toBe(1000);
});
