/** One tree of files: those that the app has written, over those that it shipped with. Paths here are absolute. */
import { APP_FOLDER, assetPaths, findAsset } from '../assets/assets.ts';
import { contentOf, sizeOf } from './blocks.ts';
import type { Change } from './changes.ts';
import { DOCUMENTS_FOLDER, entries, shippedUrl, TEMP_FOLDER, writtenAt } from './entries.ts';
import { isBelow, nameOf, normalizePath, parentOf } from './paths.ts';
import { fetchNow, fetchSoon } from './shipped.ts';
import { changeEntries, checkAvailable, isTemporary } from './store.ts';

export { absolute, TEMP_FOLDER, writtenAt } from './entries.ts';

const ROOTS = ['/', APP_FOLDER, DOCUMENTS_FOLDER, TEMP_FOLDER];

function allPaths(): string[] {
  return [...ROOTS, ...entries.keys(), ...assetPaths()];
}

export function isFile(path: string): boolean {
  checkAvailable(path);
  const entry = writtenAt(path);
  return !!(entry?.bytes ?? entry?.blocks ?? shippedUrl(path));
}

export function isFolder(path: string): boolean {
  if (isFile(path)) return false;
  // A folder may have no entry of its own: one that was shipped, or that another tab removed as a file was put in it.
  return ROOTS.includes(path) || entries.has(path) || allPaths().some((other) => isBelow(other, path));
}

export function childrenOf(folder: string): string[] {
  if (!isFolder(folder)) throw new Error(`There is no folder at ${folder}. Check with Folder.exists first.`);
  const names = allPaths()
    .filter((path) => isBelow(path, folder))
    .map((path) => path.slice(folder.length).replace(/^\//, '').split('/')[0]);
  return [...new Set(names)].sort().map((name) => normalizePath(`${folder}/${name}`));
}

export function readBytes(path: string): Uint8Array<ArrayBuffer> {
  if (!isFile(path)) throw new Error(`There is no file at ${path}. Check with File.exists first.`);
  return contentOf(writtenAt(path)) ?? fetchNow(findAsset(path)!.url, findAsset(path)!.marked);
}

/** As `readBytes`, but a shipped file does not stop the page while it is fetched. */
export async function readBytesSoon(path: string): Promise<Uint8Array<ArrayBuffer>> {
  return isFile(path) && !writtenAt(path) ? fetchSoon(findAsset(path)!.url) : readBytes(path);
}

export function sizeAt(path: string): number {
  return isFile(path) && !writtenAt(path) ? readBytes(path).length : sizeOf(writtenAt(path));
}

export function modifiedAt(path: string): Date {
  return new Date(writtenAt(path)?.modified ?? globalThis.document?.lastModified ?? 0);
}

function missingFolders(path: string): Change[] {
  if (isFile(path)) throw new Error(`${path} is a file, so nothing can be put in it. Choose another path.`);
  if (isFolder(path)) return [];
  return [...missingFolders(parentOf(path)), { kind: 'create', path, modified: Date.now() }];
}

export function makeFolder(path: string): void {
  changeEntries(...missingFolders(path));
}

export function writeBytes(
  path: string,
  bytes: Uint8Array<ArrayBuffer>,
  kind: 'write' | 'create' | 'append' = 'write',
): void {
  if (isFolder(path)) throw new Error(`${path} is a folder. Give the file another name.`);
  const hides = shippedUrl(path);
  const change = { kind, path, bytes, modified: Date.now(), hides };
  const copy: Change[] =
    kind === 'append' && hides && !writtenAt(path)
      ? [{ ...change, kind: 'write', bytes: readBytes(path) }]
      : [];
  changeEntries(...missingFolders(parentOf(path)), ...copy, change);
}

function checkCanGo(path: string): void {
  if (assetPaths().some((shipped) => shipped === path || isBelow(shipped, path))) {
    throw new Error(
      `${path} is part of the app, and cannot be moved or removed. Work on a copy in knownFolders.documents().`,
    );
  }
  if (!isFile(path) && !isFolder(path))
    throw new Error(`There is nothing at ${path}. Check that it exists first.`);
}

export function remove(path: string): void {
  checkCanGo(path);
  changeEntries({ kind: 'remove', path });
}

export function move(from: string, to: string): void {
  if (from === to) return;
  if (isFile(to) || isFolder(to) || isBelow(to, from))
    throw new Error(`${nameOf(from)} cannot become ${to}, which is taken. Choose another name.`);
  checkCanGo(from);
  const folders = missingFolders(parentOf(to));
  if (isTemporary(from) === isTemporary(to))
    return changeEntries(...folders, { kind: 'move', path: from, to });
  // The database knows only one of the two places.
  const copies = [...entries]
    .filter(([path]) => path === from || isBelow(path, from))
    .map(([path, entry]): Change => ({
      kind: 'write',
      path: to + path.slice(from.length),
      bytes: contentOf(entry),
      modified: entry.modified,
    }));
  changeEntries(...folders, ...copies, { kind: 'remove', path: from });
}
