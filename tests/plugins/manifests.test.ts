import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { exportsOf, typingsIn } from '../../dist/bundler/implementations/exports.js';
import { indexOf } from '../../dist/bundler/implementations/lacking.js';
import { manifests } from '../../dist/bundler/implementations/manifests.js';
import { PAGE, pageWithTable } from '../../scripts/plugin-table.js';
import { ROOT } from '../support/apps.ts';
import { installed } from '../support/installs.ts';
import { expect, IMPLEMENTATIONS, test } from './support.ts';

/** What plugins export for their own files: Property objects, base classes, logging, and the shapes of events' data. */
const INTERNAL =
  /[a-z]Property$|Base$|Common$|^_|^default$|^\*$|^CLog|TraceCategory$|Data$|^Swipe(Limits|Offsets)$/;

function typingsOf(name) {
  const folder = [installed('plugins'), join(ROOT, 'node_modules')]
    .map((each) => join(each, name))
    .find(existsSync);
  return folder && typingsIn(folder);
}

/** Those whose package has no typings, or is not in tests/installs/plugins. */
const UNTYPED = [
  '@klippa/nativescript-http',
  '@nativescript/animated-circle',
  '@nativescript/firebase-remote-config',
  'nativescript-gradient',
  'nativescript-intl',
  'nativescript-localstorage',
  'nativescript-menu',
  'nativescript-orientation',
  'nativescript-sound',
  'nativescript-sqlite',
  'nativescript-sse',
  'nativescript-vue-devtools',
  'nativescript-vue-shadow',
  'nativescript-websockets',
];

test("each web implementation exports what its plugin's typings do, but for what its manifest says it lacks", () => {
  const typed = IMPLEMENTATIONS.filter(({ name, typings = name }) => typingsOf(typings));
  expect(IMPLEMENTATIONS.filter((each) => !typed.includes(each)).map(({ name }) => name)).toEqual(UNTYPED);
  const found = typed.flatMap((manifest) => {
    const own = exportsOf(indexOf(manifest));
    // An enumeration's values are taken from the typings of the app's own copy.
    const wanted = [...exportsOf(typingsOf(manifest.typings ?? manifest.name))].flatMap(([name, values]) =>
      values ? [] : name,
    );
    const absent = wanted.filter((each) => !INTERNAL.test(each) && !own.has(each) && !own.has('*'));
    return absent.length > 0 ? [[manifest.name, absent.sort()]] : [];
  });
  expect(Object.fromEntries(found)).toEqual(
    Object.fromEntries(typed.filter(({ lacks }) => lacks).map(({ name, lacks }) => [name, lacks])),
  );
});

test('every export has a value, and one that an implementation lacks reports its use', async ({
  app,
  page,
}) => {
  const undefinedExports = await page.evaluate(
    (names) =>
      names.flatMap((name) => Object.keys(plugin(name)).filter((key) => plugin(name)[key] === undefined)),
    IMPLEMENTATIONS.map(({ name }) => name),
  );
  expect([undefinedExports, app.errors]).toEqual([[], []]);
  const before = app.warnings.length;
  await page.evaluate(() => void new (plugin('@nativescript-community/ui-canvas').BitmapShader)());
  expect(app.warnings.slice(before)).toEqual([
    expect.stringContaining('ui-canvas.BitmapShader has no web implementation'),
  ]);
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
