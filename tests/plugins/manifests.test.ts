import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { parseSync } from 'vite';
import { manifests } from '../../dist/bundler/implementations/manifests.js';
import { PAGE, pageWithTable } from '../../scripts/plugin-table.js';
import { installed } from '../support/installs.ts';
import { expect, IMPLEMENTATIONS, test } from './support.ts';

/** What plugins export for their own files: Property objects, base classes, logging, and the shapes of events' data. */
const INTERNAL =
  /[a-z]Property$|Base$|Common$|^_|^default$|^CLog|TraceCategory$|Data$|^Swipe(Limits|Offsets)$/;

function typingsAt(path) {
  const base = path.replace(/(\.d\.ts|\.js)$/, '');
  return ['.d.ts', '.android.d.ts', '/index.d.ts', '/index.android.d.ts']
    .map((ending) => base + ending)
    .find(existsSync);
}

/** The values that a typings file exports, by name. */
function valuesIn(file, seen = [], body = parseSync(file, readFileSync(file, 'utf8')).program.body) {
  if (seen.includes(file)) return [];
  const valuesOf = (other) => valuesIn(other, [...seen, file]);
  return body.flatMap(({ type, source, declaration, specifiers, id, body: inner }) => {
    const from = source?.value.startsWith('.') && typingsAt(join(dirname(file), source.value));
    if (type === 'ExportAllDeclaration') return from ? valuesOf(from) : [];
    if (type === 'TSModuleDeclaration')
      return typeof id.value === 'string' && !id.value.includes('/core')
        ? valuesIn(file, seen, inner?.body ?? [])
        : [];
    if (type !== 'ExportNamedDeclaration') return [];
    if (!declaration)
      return from
        ? specifiers
            .filter(({ local }) => valuesOf(from).includes(local.name))
            .map(({ exported }) => exported.name)
        : [];
    if (/Interface|TypeAlias|TSModule/.test(declaration.type)) return [];
    return (declaration.declarations ?? [declaration]).map((each) => each.id.name);
  });
}

function typingsOf(name) {
  const folder = [installed('plugins'), join(installed('plugins'), '../../../../node_modules')]
    .map((each) => join(each, name))
    .find(existsSync);
  if (!folder) return undefined;
  const {
    typings,
    types,
    main = 'index',
  } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8').trim());
  return [typings, types, 'index', main]
    .filter(Boolean)
    .map((path) => typingsAt(join(folder, path)))
    .find(Boolean);
}

test("each web implementation exports what its plugin's typings do, but for what its manifest says it lacks", async ({
  app,
  page,
}) => {
  const checked = IMPLEMENTATIONS.filter(({ name, typings = name }) => typingsOf(typings));
  expect(checked.length).toBeGreaterThan(IMPLEMENTATIONS.length * 0.75);
  const found = {};
  for (const { name, typings = name } of checked) {
    const wanted = [...new Set(valuesIn(typingsOf(typings)))].filter((each) => !INTERNAL.test(each));
    const absent = await page.evaluate(
      ([implementation, names]) => names.filter((each) => plugin(implementation)[each] === undefined),
      [name, wanted],
    );
    if (absent.length > 0) found[name] = absent.sort();
  }
  expect(found).toEqual(
    Object.fromEntries(checked.filter(({ lacks }) => lacks).map(({ name, lacks }) => [name, lacks])),
  );
  expect(app.errors).toEqual([]);
});

test('every other name of a plugin gives the same web implementation', async ({ app }) => {
  const pairs = IMPLEMENTATIONS.flatMap(({ name, alsoAnswersTo = [] }) =>
    alsoAnswersTo.map((other) => [name, other]),
  );
  const differing = await app.page.evaluate(
    (all) =>
      all.filter(([name, other]) => String(Object.keys(plugin(name))) !== String(Object.keys(plugin(other)))),
    pairs,
  );
  expect(differing).toEqual([]);
});

test('a plugin that is said to work has nothing unsupported, and one that works partly says why', () => {
  const isExplained = ({ unsupported, lacks }) => !!(unsupported ?? lacks);
  const wrong = manifests().filter((each) =>
    each.state === 'works' ? isExplained(each) : each.state === 'partly' && !isExplained(each) && !each.notes,
  );
  expect(wrong.map(({ name }) => name)).toEqual([]);
});

test('the compatibility page has the table that the manifests give', () => {
  expect(readFileSync(PAGE, 'utf8'), 'Run "npm run plugin-table".').toBe(pageWithTable());
});
