/** Finds the address at which a browser can fetch a file that an app names. */
import { findAsset } from '../../../platform/assets/assets.ts';
import { absolute, writtenAt } from '../../../platform/file-system/tree.ts';

export function addressOf(path: string): string {
  if (/^(https?|data|blob):/i.test(path)) return path;
  const written = writtenAt(absolute(path))?.bytes;
  const address = written
    ? URL.createObjectURL(new Blob([written]))
    : findAsset(path.startsWith('res://') ? path : absolute(path))?.url;
  if (!address) throw new Error(`The file "${path}" does not exist. Add it to the app, or correct the name.`);
  return address;
}
