// `npm run plugin-table`: writes the compatibility page's table of plugins from their manifests.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { manifests } from '../dist/bundler/implementations/manifests.js';
import { ROOT } from './run.js';

export const PAGE = join(ROOT, 'docs/compatibility.md');

const code = (names) => names.map((name) => `\`${name}\``).join(', ');
const bareName = ({ name }) => name.replace(/^(@[^/]+\/)?(nativescript-)?/, '');

/** The page, with the table that its first header row of plugins begins made afresh. */
export function pageWithTable() {
  const rows = manifests()
    .toSorted((a, b) => bareName(a).localeCompare(bareName(b), 'en'))
    .map(({ name, alsoAnswersTo = [], follows, state, unsupported = [], notes = '', lacks }) => {
      const absent = [...unsupported, ...(lacks ? [`the exports ${code(lacks)}`] : [])].join('; ');
      return `| ${code([name, ...alsoAnswersTo])} | ${follows} | ${state} | ${absent} | ${notes} |`;
    });
  const head = ['| Plugin | Version | State | Unsupported | Notes |', '| - | - | - | - | - |'];
  return readFileSync(PAGE, 'utf8').replace(/^\| Plugin +\|.*(\n\|.*)*/m, () =>
    [...head, ...rows].join('\n'),
  );
}

if (process.argv[1] === import.meta.filename) writeFileSync(PAGE, pageWithTable());
