/** The other paths that an import may stand for, by the app's tsconfig and webpack configuration. */
import { createPathsMatcher } from 'get-tsconfig';
import type { Context } from '../context.ts';

/** Before version 5, webpack put these in the place of Node's modules, and installed them with itself. */
const NODE_POLYFILLS: Record<string, string> = {
  constants: 'constants-browserify',
  crypto: 'crypto-browserify',
  os: 'os-browserify/browser',
  path: 'path-browserify',
  querystring: 'querystring-es3',
  stream: 'stream-browserify',
  zlib: 'browserify-zlib',
};

/** The paths that `~/`, `@/` or the app's tsconfig make of a specifier. */
export function pathMatcher({ project }: Context): (specifier: string) => string[] {
  const matchPaths = project.tsconfig && createPathsMatcher(project.tsconfig);
  return (specifier) => [
    ...(/^[~@]\//.test(specifier) ? [project.sourceDir + specifier.slice(1)] : []),
    ...(matchPaths?.(specifier) ?? []).filter((path) => !path.includes('/node_modules/')),
  ];
}

/** Undefined if none matches, and false for an empty module. */
export function applyAliases(
  specifier: string,
  aliases: Record<string, string | false>,
): string | false | undefined {
  for (const [name, target] of Object.entries(aliases)) {
    if (name === `${specifier}$` || name === specifier) return target;
    if (specifier.startsWith(`${name}/`)) return target && target + specifier.slice(name.length);
  }
  return undefined;
}

/** What to try for a package that is not there. */
export function fallbacksOf(specifier: string, { additions }: Context): (string | false)[] {
  const own = [applyAliases(specifier, additions.fallbacks), NODE_POLYFILLS[specifier]];
  return [
    ...additions.moduleFolders.map((folder) => `${folder}/${specifier}`),
    ...own.filter((target) => typeof target === 'string' || target === false),
  ];
}
