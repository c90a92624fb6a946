/** Resolves the imports that NativeScript's bundlers understand and Vite does not: aliases, paths and plugins. */
import { isBuiltin } from 'node:module';
import { dirname, extname, isAbsolute, join } from 'node:path';
import type { Plugin, Rolldown } from 'vite';
import { correctCase } from '../../project/letter-case.ts';
import { variantsOf } from '../../project/look.ts';
import { findFile, findPackage, isFile, isOwnFile, splitSpecifier } from '../../project/paths.ts';
import { readText } from '../../project/read-text.ts';
import type { Context } from '../context.ts';
import { isShortPath } from '../legacy/paths/paths.ts';
import { legacyModuleId } from '../legacy/paths/plugin.ts';
import { findImplementation } from '../implementations/find.ts';
import { absentPluginId } from '../implementations/plugin.ts';
import { applyAliases, fallbacksOf, pathMatcher } from './aliases.ts';
import { APP_CONFIG_ID, EMPTY_ID, unresolvedId } from './generated.ts';

type Resolve = (id: string, from?: string) => Promise<Rolldown.ResolvedId | null>;
type Resolved = Rolldown.ResolvedId | string | undefined;

/** Vite answers for a module of Node's with one that only throws. */
function isFound(resolved: Rolldown.ResolvedId | null): boolean {
  return !!resolved && !resolved.id.includes('__vite-browser-external');
}

const REQUIRED = /\b(?:require\(|from)\s*['"]([\w:/]+)['"]/g;

/** A package's `browser` field may empty one of its own files, as for size. A device ran it, unless it needs Node. */
function unemptied(resolved: Rolldown.ResolvedId | null, path: string): Resolved {
  const isEmptied = resolved && /^\0|__vite-browser-external/.test(resolved.id);
  const file = isEmptied && findFile(path, ['', '.js']);
  const needsNode = file && [...readText(file).matchAll(REQUIRED)].some(([, name]) => isBuiltin(name));
  return file && !needsNode ? file : (resolved ?? undefined);
}

export function resolvePlugin(context: Context): Plugin {
  const { project, additions } = context;
  const matchPaths = pathMatcher(context);

  /** A path with an extension may stand for a platform's file, and one with none for a stylesheet. */
  async function resolvePath(path: string, resolve: Resolve): Promise<Resolved> {
    const isVaried = /^\.([cm]?[jt]sx?|json|xml)$/.test(extname(path));
    const variant = isVaried ? variantsOf(path, project).find(isFile) : undefined;
    return (await resolve(variant ?? path)) ?? undefined;
  }

  async function firstOf(targets: (string | false)[], resolve: Resolve): Promise<Resolved> {
    for (const target of targets) {
      if (target === false) return EMPTY_ID;
      const resolved = isAbsolute(target)
        ? await resolvePath(target, resolve)
        : (findImplementation(target, project) ?? (await resolve(target, project.entry)));
      if (resolved) return resolved;
    }
    return undefined;
  }

  async function resolveName(
    specifier: string,
    importer: string,
    isAppCode: boolean,
    resolve: Resolve,
  ): Promise<Resolved> {
    const implementation = findImplementation(specifier, project);
    // A web implementation may build on the plugin that it stands for.
    if (implementation && implementation !== importer) return implementation;
    const alias = applyAliases(specifier, additions.aliases);
    const paths = isAppCode || specifier.startsWith('~/') ? matchPaths(specifier) : [];
    const aliased = await firstOf([...(alias === undefined ? [] : [alias]), ...paths], resolve);
    if (aliased) return aliased;
    if (specifier === '~/package.json') return APP_CONFIG_ID;
    // Short paths such as `color` and `http` are also the names of packages, which win if they are installed.
    const isPackage =
      isShortPath(specifier) && findPackage(splitSpecifier(specifier).name, dirname(importer));
    const legacy = !isPackage && legacyModuleId(specifier);
    if (legacy) return legacy;

    // As in a native build, the app's packages serve every importer.
    const isNodes = isBuiltin(specifier) && !findPackage(splitSpecifier(specifier).name, dirname(importer));
    const resolved = isNodes
      ? null
      : ((await resolve(specifier)) ?? (await resolve(specifier, project.entry)));
    if (isFound(resolved)) return resolved!;
    return (
      (await firstOf(fallbacksOf(specifier, context), resolve)) ?? (await resolve(specifier)) ?? undefined
    );
  }

  async function resolveSpecifier(specifier: string, importer: string, resolve: Resolve): Promise<Resolved> {
    const isRelative = specifier.startsWith('.');
    if (isOwnFile(importer)) {
      if (specifier === '~/package.json') return APP_CONFIG_ID;
      // A plugin's web implementation builds on the app's copy of that plugin, and a flavour's glue on the app's framework.
      if (isRelative || /\/dist\/(core|engine|native|platform|plugins\/_shared|shell)\//.test(importer))
        return undefined;
      return findImplementation(specifier, project) ?? (await resolve(specifier, project.entry)) ?? undefined;
    }

    // Wherever it lies: a monorepo keeps part of an app's code beside the app's folder.
    const isAppCode = isAbsolute(importer) && !importer.includes('/node_modules/');
    const beside = join(dirname(importer), specifier);
    const resolved = !isRelative
      ? await resolveName(specifier, importer, isAppCode, resolve)
      : isAppCode
        ? await resolvePath(beside, resolve)
        : (unemptied(await resolve(specifier), beside) ?? (await resolvePath(beside, resolve)));
    if (resolved) return resolved;

    const paths = isAppCode ? (isRelative ? [beside] : matchPaths(specifier)) : [];
    const respelled = paths.flatMap((path) => [correctCase(path), `${path}.css`, `${path}.scss`]);
    const guessed = await firstOf(respelled, resolve);
    if (guessed) return guessed;
    // An installed package whose entry cannot be found has only native members.
    const { name, subpath } = splitSpecifier(specifier);
    if (!isRelative && !subpath && findPackage(name, project.root)) return absentPluginId(name);
    return isAbsolute(importer) ? unresolvedId(specifier, importer) : undefined;
  }

  return {
    name: 'nsweb:resolve',
    enforce: 'pre',
    resolveId: {
      // eslint-disable-next-line no-control-regex -- a NUL marks a generated module
      filter: { id: { exclude: [/^(\/|\x00|[a-z]+:)/i] } },
      async handler(specifier, importer, options) {
        if (!importer) return undefined;
        const resolve: Resolve = (id, from = importer) =>
          this.resolve(id, from, { ...options, skipSelf: true });
        const resolved = await resolveSpecifier(specifier, importer, resolve);
        const replacement = typeof resolved === 'object' && additions.replacements[resolved.id];
        return replacement && replacement !== importer ? resolve(replacement) : resolved;
      },
    },
  };
}
