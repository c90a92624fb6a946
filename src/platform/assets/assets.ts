/** The app's images and other files, as the bundler listed them. */
import type { Face } from '../../engine/text/faces.ts';
import { getApplicationProperties } from '@nativescript/core/application/helpers-common';
import { reportAbsent } from '../absent/report.ts';
import { normalizePath } from '../file-system/paths.ts';

export interface Asset {
  url: string;
  /** For an image, in its own pixels. */
  width?: number;
  height?: number;
  /** For a resource: image pixels to a dip. */
  density?: number;
  /** For a resource: the one for dark mode. */
  dark?: Asset;
  /** For a file that starts with a byte-order mark: the encoding that it names. */
  marked?: string;
}

export interface FontAsset {
  url: string;
  faces: string[];
  families: string[];
  weight: number;
  italic: boolean;
  metrics?: Face;
}

export interface Assets {
  /** By `~/path` or `res://name`. */
  files: Record<string, Asset>;
  fonts: FontAsset[];
  /** The paths of data files that are in the app's source, but that nothing ships. */
  leftOut?: string[];
}

/** Where the app's own files are in the file system. */
export const APP_FOLDER = '/app';

let files = new Map<string, Asset>();
let leftOut: string[] = [];

export function setAssets(assets: Assets): void {
  files = new Map(Object.entries(assets.files));
  leftOut = assets.leftOut ?? [];
}

export function allAssets(): Assets['files'] {
  return Object.fromEntries(files);
}

/** The paths of the app's own files in the file system. */
export function assetPaths(): string[] {
  return [...files.keys()].filter((name) => name.startsWith('~')).map((name) => APP_FOLDER + name.slice(1));
}

export function findAsset(path: string): Asset | undefined {
  if (path.startsWith('sys://')) return files.get(path);
  if (path.startsWith('res://')) {
    const resource = files.get(path) ?? files.get(path.replace(/\.\w+$/, ''));
    return resource?.dark && getApplicationProperties().systemAppearance === 'dark'
      ? resource.dark
      : resource;
  }
  const inApp = path.startsWith(`${APP_FOLDER}/`) ? path.slice(APP_FOLDER.length) : path.replace(/^~/, '');
  const name = `~${normalizePath(`/${inApp}`)}`;
  if (leftOut.includes(name.slice('~/'.length)))
    reportAbsent(
      `The file ${name}`,
      'It is in the source, but no rule ships it. Add it to `files` in nsweb.config.ts.',
    );
  // An app made on macOS or Windows may have the letter case wrong without its author knowing.
  return files.get(name) ?? [...files].find(([other]) => other.toLowerCase() === name.toLowerCase())?.[1];
}
