/** What the import paths of core before version 7 stand for today. */
import { findFile, ownFile } from '../../../project/paths.ts';

const CORE_PACKAGE = /^(tns-core-modules|@nativescript\/core)(\/|$)/;
/** The folders that could be imported without the package's name, until core 5.2. */
const SHORT_PATH =
  /^(application|application-settings|bundle-entry-points|color|connectivity|data|fetch|file-system|fps-meter|globals|http|image-asset|image-source|platform|profiling|text|timer|trace|ui|utils|xml)(\/|$)/;

/** Modules that have moved. The empty path is core's index, which now exports all that they had. */
const MOVED: [RegExp, string][] = [
  [
    /^(index|tns-core-modules|bundle-entry-points|text\/(span|formatted-string)|ui\/builder\/module-name-sanitizer)$/,
    '',
  ],
  [/^globals\/.*/, 'globals'],
  [/^ui\/core\/(dependency-observable|proxy)$/, 'ui/core/properties'],
  [/^ui\/layouts\/layout$/, 'ui/layouts/layout-base'],
  [/^ui\/styling\/gradient$/, 'ui/styling/linear-gradient'],
  [/^ui\/styling$/, 'ui/styling/style'],
];

/** What every old module of a view offered, and core's index does not. */
const PASSED_ON = ['core/ui/core/view', 'core/ui/core/properties', 'core/ui/styling/style-properties'];

export function isShortPath(specifier: string): boolean {
  return SHORT_PATH.test(specifier);
}

/** The files that make up an old module, each later one overriding; undefined if core never had such a module. */
export function legacyModuleFiles(specifier: string): string[] | undefined {
  if (!CORE_PACKAGE.test(specifier) && !isShortPath(specifier)) return undefined;
  const given = specifier
    .replace(CORE_PACKAGE, '')
    // Core's paths have no capitals, and macOS and Windows never minded an import that had.
    .toLowerCase()
    .replace(/(\.js|\/)$/, '')
    // `ui/page/page` was the file behind `ui/page`.
    .replace(/(^|\/)([^/]+)(?:\/\2)+$/, '$1$2');
  const path = MOVED.find(([old]) => old.test(given))?.[1] ?? given;
  const find = (...bases: string[]): string[] =>
    bases.flatMap((base) => findFile(ownFile(base), ['.js']) ?? []);
  if (find(`core/${path}`, `legacy/${path}`).length === 0) return undefined;
  // Old modules passed on each other's exports freely, so each offers all of core's.
  const passedOn = path.startsWith('ui/') ? PASSED_ON : [];
  return [...new Set(find(...passedOn, 'core', `core/${path}`, 'legacy', `legacy/${path}`))];
}
