import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pageWithRules } from '../../scripts/rule-table.js';
import { ROOT } from '../support/apps.ts';
import { expect, test } from '../support/lab.ts';

const PAGE = readFileSync(join(ROOT, 'docs/compatibility.md'), 'utf8');

function namesUnder(heading) {
  const section = PAGE.split(/^## /m).find((text) => text.startsWith(heading));
  return new Set([...section.matchAll(/`([^`]+)`/g)].map(([, name]) => name));
}

test('the compatibility page lists every export of core', async ({ app }) => {
  const exported = await app.page.evaluate(() => Object.keys(ns));
  expect(exported).toContain('Label');
  expect(exported.filter((name) => !namesUnder('Core').has(name))).toEqual([]);
});

test('the compatibility page lists the rules for old code as their table has them', () => {
  expect(PAGE, 'Run "npm run rule-table".').toBe(pageWithRules());
});
