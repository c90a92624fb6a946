/** The app's images and other files, as the bundler listed them. */

export interface Asset {
  url: string;
  /** For an image, in its own pixels. */
  width?: number;
  height?: number;
  /** For a resource: image pixels to a dip. */
  density?: number;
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

export function findAsset(path: string): Asset | undefined {
  if (path.startsWith('res://')) return files.get(path) ?? files.get(path.replace(/\.\w+$/, ''));
  const inApp = path.startsWith(`${APP_FOLDER}/`) ? path.slice(APP_FOLDER.length) : path.replace(/^~/, '');
  // Through a URL, to resolve `.`, `..` and doubled slashes.
  const { pathname } = new URL(
    encodeURI(inApp.replace(/\/+/g, '/')).replace(/[#?]/g, encodeURIComponent),
    'https://app/',
  );
  return files.get(`~${decodeURIComponent(pathname)}`);
}
