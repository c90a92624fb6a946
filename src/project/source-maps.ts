/** Tells the app's own lines from those of a build, by its source maps. */
import { originalPositionFor, type TraceMap } from '@jridgewell/trace-mapping';
import { relative, resolve } from 'node:path';
import { normalizePath } from 'vite';
import { DEFAULT_OUT_DIR, isFile, isOwnFile } from './paths.ts';
import type { Place } from './user-error.ts';

const CALL = /(https?:\/\/[^/\s]+\/\S+?):(\d+):(\d+)/g;

export function scriptsIn(stack: string): string[] {
  return [...new Set([...stack.matchAll(CALL)].map(([, url]) => url))];
}

/** The path in the project of a map's source, if it is the app's own. */
export function ownFileOf(root: string, source: string | null): string | undefined {
  const file = source && resolve(root, DEFAULT_OUT_DIR, 'assets', source.replace(/\?.*/, ''));
  const isOwn = file && !file.includes('node_modules') && !isOwnFile(file) && isFile(file);
  return isOwn ? normalizePath(relative(root, file)) : undefined;
}

/** The calls of a stack trace that are the app's own, the innermost first. */
export function placesIn(stack: string, root: string, mapOf: (url: string) => TraceMap | undefined): Place[] {
  return [...stack.matchAll(CALL)].flatMap(([, url, line, column]) => {
    const map = mapOf(url);
    const found =
      map && originalPositionFor(map, { line: Number(line), column: Math.max(Number(column) - 1, 0) });
    const file = found && ownFileOf(root, found.source);
    return file ? [{ file, line: found.line! }] : [];
  });
}
