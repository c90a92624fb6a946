/** The app's images and other files, as the bundler listed them. */
import { normalizePath } from '../file-system/paths.ts';

export interface Asset {
  url: string;
  /** For an image, in its own pixels. */
  width?: number;
  height?: number;
  /** For a resource: image pixels to a dip. */
  density?: number;
  /** For a file that starts with a byte-order mark: the encoding that it names. */
  marked?: string;
}

export interface FontAsset {
  url: string;
  faces: string[];
  families: string[];
  weight: number;
  italic: boolean;
}

export interface Assets {
  /** By `~/path` or `res://name`. */
  files: Record<string, Asset>;
  fonts: FontAsset[];
}

/** Where the app's own files are in the file system. */
export const APP_FOLDER = '/app';

let files = new Map<string, Asset>();

export function setAssets(assets: Assets): void {
  files = new Map(Object.entries(assets.files));
}

export function allAssets(): Assets['files'] {
  return Object.fromEntries(files);
}

/** The paths of the app's own files in the file system. */
export function assetPaths(): string[] {
  return [...files.keys()].filter((name) => name.startsWith('~')).map((name) => APP_FOLDER + name.slice(1));
}

export function findAsset(path: string): Asset | undefined {
  if (path.startsWith('res://')) return files.get(path) ?? files.get(path.replace(/\.\w+$/, ''));
  const inApp = path.startsWith(`${APP_FOLDER}/`) ? path.slice(APP_FOLDER.length) : path.replace(/^~/, '');
  const name = `~${normalizePath(`/${inApp}`)}`;
  // An app made on macOS or Windows may have the letter case wrong without its author knowing.
  return files.get(name) ?? [...files].find(([other]) => other.toLowerCase() === name.toLowerCase())?.[1];
}
