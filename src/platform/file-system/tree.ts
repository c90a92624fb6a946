/** One tree of files: those that the app has written, over those that it shipped with. Paths here are absolute. */
import { APP_FOLDER, assetPaths, findAsset } from '../assets/assets.ts';
import { changeEntries, checkAvailable, DOCUMENTS_FOLDER, type Entry, entries } from './entries.ts';
import { isBelow, nameOf, normalizePath, parentOf } from './paths.ts';

export const TEMP_FOLDER = '/temp';
const ROOTS = ['/', APP_FOLDER, DOCUMENTS_FOLDER, TEMP_FOLDER];

export function absolute(path: string): string {
  return normalizePath(`/${path.replace(/^~(?=\/)/, APP_FOLDER).replace(/^file:\/\//, '')}`);
}

function allPaths(): string[] {
  return [...ROOTS, ...entries.keys(), ...assetPaths()];
}

function isShipped(path: string): boolean {
  return isBelow(path, APP_FOLDER) && !!findAsset(path);
}

export function isFile(path: string): boolean {
  checkAvailable(path);
  return entries.has(path) ? !!entries.get(path)!.bytes : isShipped(path);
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

/** The only synchronous way to fetch. It gives bytes only as the characters of this private encoding. */
export function fetchNow(url: string): Uint8Array<ArrayBuffer> {
  const request = new XMLHttpRequest();
  request.open('GET', url, false);
  request.overrideMimeType('text/plain; charset=x-user-defined');
  request.send();
  if (request.status !== 200)
    throw new Error(
      `${url} could not be fetched (status ${request.status}). Check that the whole site was deployed.`,
    );
  return Uint8Array.from(request.responseText, (character) => character.charCodeAt(0));
}

export function readBytes(path: string): Uint8Array<ArrayBuffer> {
  if (!isFile(path)) throw new Error(`There is no file at ${path}. Check with File.exists first.`);
  return entries.get(path)?.bytes ?? fetchNow(findAsset(path)!.url);
}

export function modifiedAt(path: string): Date {
  return new Date(entries.get(path)?.modified ?? document.lastModified);
}

function missingFolders(folder: string): [string, Entry][] {
  if (isFile(folder))
    throw new Error(`${folder} is a file, so nothing can be put in it. Choose another path.`);
  return isFolder(folder) ? [] : [...missingFolders(parentOf(folder)), [folder, { modified: Date.now() }]];
}

export function makeFolder(path: string): void {
  changeEntries(missingFolders(path));
}

export function writeBytes(path: string, bytes: Uint8Array<ArrayBuffer>): void {
  if (isFolder(path)) throw new Error(`${path} is a folder. Give the file another name.`);
  changeEntries([...missingFolders(parentOf(path)), [path, { bytes, modified: Date.now() }]]);
}

function writtenAtOrBelow(path: string): [string, Entry][] {
  if (assetPaths().some((shipped) => shipped === path || isBelow(shipped, path))) {
    throw new Error(
      `${path} is part of the app, and cannot be moved or removed. Work on a copy in knownFolders.documents().`,
    );
  }
  if (!isFile(path) && !isFolder(path))
    throw new Error(`There is nothing at ${path}. Check that it exists first.`);
  return [...entries].filter(([other]) => other === path || isBelow(other, path));
}

export function remove(path: string): void {
  changeEntries(writtenAtOrBelow(path).map(([other]) => [other, undefined]));
}

export function move(from: string, to: string): void {
  if (from === to) return;
  if (isFile(to) || isFolder(to) || isBelow(to, from))
    throw new Error(`${nameOf(from)} cannot become ${to}, which is taken. Choose another name.`);
  const moving = writtenAtOrBelow(from);
  changeEntries([
    ...missingFolders(parentOf(to)),
    ...moving.map(([path, entry]): [string, Entry] => [to + path.slice(from.length), entry]),
    ...moving.map(([path]): [string, undefined] => [path, undefined]),
  ]);
}
