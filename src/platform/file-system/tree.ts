/** One tree of files: those that the app has written, over those that it shipped with. Paths here are absolute. */
import { APP_FOLDER, assetPaths, findAsset } from '../assets/assets.ts';
import type { Change } from './changes.ts';
import { encodeText } from './encode.ts';
import { DOCUMENTS_FOLDER, entries, shippedUrl, TEMP_FOLDER, writtenAt } from './entries.ts';
import { isBelow, nameOf, normalizePath, parentOf } from './paths.ts';
import { changeEntries, checkAvailable, isTemporary } from './store.ts';

export { absolute, TEMP_FOLDER, writtenAt } from './entries.ts';

const ROOTS = ['/', APP_FOLDER, DOCUMENTS_FOLDER, TEMP_FOLDER];

function allPaths(): string[] {
  return [...ROOTS, ...entries.keys(), ...assetPaths()];
}

export function isFile(path: string): boolean {
  checkAvailable(path);
  return !!(writtenAt(path)?.bytes ?? shippedUrl(path));
}

export function isFolder(path: string): boolean {
  return !isFile(path) && allPaths().some((other) => other === path || isBelow(other, path));
}

export function childrenOf(folder: string): string[] {
  if (!isFolder(folder)) throw new Error(`There is no folder at ${folder}. Check with Folder.exists first.`);
  const names = allPaths()
    .filter((path) => isBelow(path, folder))
    .map((path) => path.slice(folder.length).replace(/^\//, '').split('/')[0]);
  return [...new Set(names)].sort().map((name) => normalizePath(`${folder}/${name}`));
}

/**
 * The only synchronous way to fetch. It gives bytes as the characters of a private encoding, unless they start with
 * a byte-order mark: the browser then decodes them in the `marked` encoding, whatever it is asked.
 */
export function fetchNow(url: string, marked?: string): Uint8Array<ArrayBuffer> {
  const request = new XMLHttpRequest();
  request.open('GET', url, false);
  request.overrideMimeType('text/plain; charset=x-user-defined');
  request.send();
  if (request.status !== 200)
    throw new Error(
      `${url} could not be fetched (status ${request.status}). Check that the whole site was deployed.`,
    );
  if (marked) return encodeText(`\ufeff${request.responseText}`, marked);
  return Uint8Array.from(request.responseText, (character) => character.charCodeAt(0));
}

export function readBytes(path: string): Uint8Array<ArrayBuffer> {
  if (!isFile(path)) throw new Error(`There is no file at ${path}. Check with File.exists first.`);
  return writtenAt(path)?.bytes ?? fetchNow(findAsset(path)!.url, findAsset(path)!.marked);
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
    .map(([path, entry]): Change => ({ ...entry, kind: 'write', path: to + path.slice(from.length) }));
  changeEntries(...folders, ...copies, { kind: 'remove', path: from });
}
