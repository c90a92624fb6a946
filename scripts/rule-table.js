// `npm run rule-table`: writes the compatibility page's table of rules for old code.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { RULES } from '../dist/bundler/legacy/rules.js';
import { ROOT } from './run.js';

export const PAGE = join(ROOT, 'docs/compatibility.md');

/** The page, with the table that its header row of rules begins made afresh. */
export function pageWithRules() {
  const rows = Object.values(RULES).map(
    ({ package: name, range, why }) =>
      `| \`${name}\` | ${range === '*' ? 'any' : `before ${range.slice(1)}`} | ${why} |`,
  );
  const head = ['| Package | Declared version | Rule |', '| - | - | - |'];
  return readFileSync(PAGE, 'utf8').replace(/^\| Package +\| Declared.*(\n\|.*)*/m, () =>
    [...head, ...rows].join('\n'),
  );
}

if (process.argv[1] === import.meta.filename) writeFileSync(PAGE, pageWithRules());
