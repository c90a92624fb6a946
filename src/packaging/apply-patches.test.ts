import { expect, test } from '@playwright/test';
import { applyPatches } from './apply-patches.ts';

const patch = {
  file: 'ui/a.js',
  why: 'A reason.',
  find: 'old()',
  replace: 'fresh()',
  imports: { fresh: 'ui/fresh' },
};

test('a patch changes its own file, and brings its imports', () => {
  const sources = new Map([
    ['ui/a.js', 'old();'],
    ['ui/b.js', 'old();'],
  ]);
  applyPatches(sources, [patch]);
  expect([...sources.values()]).toEqual([
    'fresh();\nimport { fresh } from "../../platform/ui/fresh.js";',
    'old();',
  ]);
});

test('a patch that no longer matches fails, with its reason', () => {
  expect(() => applyPatches(new Map([['ui/a.js', 'other();']]), [patch])).toThrow(/ui\/a\.js.*A reason\./);
});
