/** Where nsweb's own browser code is, and small helpers for paths. */
import { existsSync, realpathSync, statSync } from 'node:fs';
import { dirname, isAbsolute, join, relative, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { normalizePath } from 'vite';

const DIST = fileURLToPath(new URL('..', import.meta.url));

/** Git ignores `platforms/` in every NativeScript template, and `ns clean` clears it. */
export const DEFAULT_OUT_DIR = 'platforms/web';

/** A file of the built package, such as `platform/boot/prelude.js`. */
export function ownFile(path: string): string {
  return normalizePath(join(DIST, path));
}

export function realPath(path: string): string {
  return normalizePath(existsSync(path) ? realpathSync(path) : path);
}

export function isOwnFile(file: string): boolean {
  return isInside(file, DIST);
}

export function isInside(file: string, folder: string): boolean {
  const path = relative(folder, file);
  return path.split(sep)[0] !== '..' && !isAbsolute(path);
}

export function isFile(path: string): boolean {
  return existsSync(path) && statSync(path).isFile();
}

/** The first of `path` and `path/index` that is a file with one of the endings. */
export function findFile(path: string, endings: string[]): string | undefined {
  const candidates = [path, join(path, 'index')].flatMap((base) => endings.map((ending) => base + ending));
  const found = candidates.find(isFile);
  return found && normalizePath(found);
}

/** The folder of an installed package, looked up from `from` as Node does. */
export function findPackage(name: string, from: string): string | undefined {
  const folder = join(from, 'node_modules', name);
  if (existsSync(join(folder, 'package.json'))) return folder;
  return dirname(from) === from ? undefined : findPackage(name, dirname(from));
}

/** `@scope/name/sub/path` is the package `@scope/name` and the subpath `sub/path`. */
export function splitSpecifier(specifier: string): { name: string; subpath: string } {
  const parts = specifier.split('/');
  const name = parts.splice(0, specifier.startsWith('@') ? 2 : 1).join('/');
  return { name, subpath: parts.join('/') };
}
