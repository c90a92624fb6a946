/** Reads the scripts of plugins that run as they are, for native APIs that the web would reach. */
import { dirname, join, relative } from 'node:path';
import { normalizePath } from 'vite';
import { scriptAt } from '../bundler/implementations/plain.ts';
import { missingPluginRemedy } from '../bundler/implementations/plugin.ts';
import { isImplemented } from '../bundler/scripts/native-classes.ts';
import { findNativeUses } from '../bundler/scripts/native-uses.ts';
import { parseScript } from '../bundler/scripts/syntax.ts';
import { findPackage, realPath, splitSpecifier } from '../project/paths.ts';
import type { Project } from '../project/project.ts';
import { readText } from '../project/read-text.ts';
import { lineAt } from '../project/user-error.ts';
import type { FileFinding } from './finding.ts';

const SPECIFIER = /\b(?:from|import|require)\s*\(?['"]([^'"\n]+)['"]/g;

/** One for each plugin behind the import, since one file of the app's replaces it whole. */
export function nativeUsesBehind(
  specifier: string,
  { root, look, platform }: Project,
  runsAsItIs: (specifier: string, folder: string) => boolean,
): Omit<FileFinding, 'line'>[] {
  const seen = new Set<string>();
  const uses = new Map<string, { name: string; place: string }[]>();

  function readFile(path: string, plugin: string, folder: string): void {
    const file = scriptAt(path, look);
    if (!file || seen.has(file)) return;
    seen.add(file);
    const source = readText(file);
    const program = parseScript(source, file);
    for (const use of program ? findNativeUses(program, platform) : []) {
      const { name, node, kind, isGuarded } = use;
      if (kind !== 'global' || isGuarded || isImplemented(use, look, platform !== 'web')) continue;
      const place = `${normalizePath(relative(folder, file))}:${lineAt(source, node.start)}`;
      uses.set(plugin, [...(uses.get(plugin) ?? []), { name, place }]);
    }
    for (const [, other] of source.matchAll(SPECIFIER)) {
      if (other.startsWith('.')) readFile(join(dirname(file), other), plugin, folder);
      else readPackage(other, folder);
    }
  }

  function readPackage(imported: string, from: string): void {
    const { name, subpath } = splitSpecifier(imported);
    const folder = findPackage(name, from) ?? findPackage(name, root);
    if (folder && runsAsItIs(imported, folder))
      readFile(join(realPath(folder), subpath), name, realPath(folder));
  }

  readPackage(specifier, root);
  return [...uses].map(([plugin, [{ name, place }, ...others]]) => {
    const more =
      others.length > 0 ? `, and has ${others.length} more such ${others.length > 1 ? 'uses' : 'use'}` : '';
    return {
      kind: 'native API',
      name,
      remedy: `${plugin} uses it at ${place}${more}. ${missingPluginRemedy(plugin)}`,
    };
  });
}
