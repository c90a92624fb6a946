// `npm run plugin-table`: writes the compatibility page's table of plugins from their manifests.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { format, resolveConfig } from 'prettier';
import { manifests } from '../dist/bundler/implementations/manifests.js';
import { ROOT } from './run.js';

export const PAGE = join(ROOT, 'docs/compatibility.md');

const code = (names) => names.map((name) => `\`${name}\``).join(', ');
const bareName = ({ name }) => name.replace(/^(@[^/]+\/)?(nativescript-)?/, '');

/** The page, with the table that its first header row of plugins begins made afresh. */
export async function pageWithTable() {
  const rows = manifests()
    .toSorted((a, b) => bareName(a).localeCompare(bareName(b), 'en'))
    .map(({ name, alsoAnswersTo = [], follows, state, missing, lacks }) => {
      const limits = [missing, lacks && `Not exported: ${code(lacks)}.`].filter(Boolean).join(' ');
      return `| ${code([name, ...alsoAnswersTo])} | ${follows} | ${state} | ${limits} |`;
    });
  const table = ['| Plugin | Version | State | Limits |', '| - | - | - | - |', ...rows].join('\n');
  const page = readFileSync(PAGE, 'utf8').replace(/^\| Plugin +\|.*(\n\|.*)*/m, () => table);
  return format(page, { ...(await resolveConfig(PAGE)), filepath: PAGE });
}

if (process.argv[1] === import.meta.filename) writeFileSync(PAGE, await pageWithTable());
