/** The files and folders that the app has written. They are held in memory, because core's file system is synchronous. */
import { APP_FOLDER, findAsset } from '../assets/assets.ts';
import type { Entries, Entry } from './changes.ts';
import { isBelow, normalizePath } from './paths.ts';

export const DOCUMENTS_FOLDER = '/documents';
export const TEMP_FOLDER = '/temp';

export const entries: Entries = new Map();

export function absolute(path: string): string {
  return normalizePath(`/${path.replace(/^~(?=\/)/, APP_FOLDER).replace(/^file:\/\//, '')}`);
}

export function shippedUrl(path: string): string | undefined {
  return isBelow(path, APP_FOLDER) ? findAsset(path)?.url : undefined;
}

/** What the app wrote at this path, unless a later release has shipped a file there. */
export function writtenAt(path: string): Entry | undefined {
  const entry = entries.get(path);
  const shipped = entry && shippedUrl(path);
  return shipped && shipped !== entry.hides ? undefined : entry;
}
