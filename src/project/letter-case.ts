/** An app made on macOS or Windows may name a file in the wrong letter case without its author knowing. */
import { existsSync, readdirSync, statSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { normalizePath } from 'vite';

/** The path as the disk spells it. Its last name may lack an ending, as in an import. */
export function correctCase(path: string): string {
  if (existsSync(path) || dirname(path) === path) return path;
  const folder = correctCase(dirname(path));
  const name = basename(path);
  const wanted = name.toLowerCase();
  const names = existsSync(folder) && statSync(folder).isDirectory() ? readdirSync(folder) : [];
  const match =
    names.find((other) => other.toLowerCase() === wanted) ??
    names.find((other) => other.toLowerCase().startsWith(`${wanted}.`));
  return normalizePath(join(folder, match?.slice(0, name.length) ?? name));
}

/** Core pairs markup with its code and styles by exact name, so these files would be passed over without a word. */
export function findUnpaired(files: string[], anchors: string[]): [file: string, anchor: string][] {
  const stem = (file: string): string => file.replace(/\.\w+$/, '');
  const byStem = new Map(anchors.map((anchor) => [stem(anchor).toLowerCase(), anchor]));
  const exact = new Set(anchors.map(stem));
  return files.flatMap((file) => {
    const anchor = byStem.get(stem(file).toLowerCase());
    return anchor && !exact.has(stem(file)) ? [[file, anchor] as [string, string]] : [];
  });
}
