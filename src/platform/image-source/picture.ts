/** What an ImageSource holds on the web, and how an app's names for images lead to one. */
import { track } from '../../engine/activity.ts';
import type { Size } from '../../engine/text/paragraph.ts';
import { findAsset } from '../assets/assets.ts';
import { absolute, writtenAt } from '../file-system/entries.ts';
import { headerSize } from './header-size.ts';

export interface Picture {
  url: string;
  /** In the image's own pixels; zero while unknown. */
  width: number;
  height: number;
  /** Image pixels to a dip. */
  density: number;
  /** Present once the pixels can be read without waiting. */
  drawable?: HTMLImageElement | HTMLCanvasElement;
  /** The size that it was scaled to before its pixels were there. */
  scaledTo?: Size;
}

/** Whole groups of four, and enough of them to reach a JPEG's size past its thumbnail. */
const BASE64_START = /^data:[^,]*;base64,((?:[A-Za-z\d+/]{4}){1,32000})/;

const missing = new Set<string>();

function isWebAddress(path: string): boolean {
  return /^(https?:|data:|blob:|\/\/)/i.test(path);
}

/** The size of a picture that a data address holds is known at once. */
export function pictureAt(url: string): Picture {
  const start = BASE64_START.exec(url)?.[1];
  return { url, width: 0, height: 0, density: 1, ...(start && headerSize(fromBase64(start))) };
}

export function fromBase64(text: string): Uint8Array<ArrayBuffer> {
  return Uint8Array.from(atob(text), (character) => character.charCodeAt(0));
}

export function toBase64(bytes: Uint8Array): string {
  return btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
}

/** A data address rather than an object URL, which would hold the bytes until the page closes. */
export function pictureOfBytes(bytes: Uint8Array): Picture {
  // Browsers tell bitmap formats by their content, whatever the type says.
  return pictureAt(`data:image/png;base64,${toBase64(bytes)}`);
}

/** By the signatures of PNG, JPEG, GIF, WebP, BMP, AVIF and HEIC. */
export function isImage(bytes: Uint8Array): boolean {
  return /^(.PNG|\xff\xd8|GIF8|RIFF|BM|.{4}ftyp)/s.test(String.fromCharCode(...bytes.subarray(0, 8)));
}

/** The picture at a path, `res://name` or a URL. The size of the app's own is known before they load. */
export function findPicture(path: string): Picture | undefined {
  if (isWebAddress(path)) return pictureAt(path);
  const written = writtenAt(absolute(path))?.bytes;
  if (written) return pictureOfBytes(written);
  const asset = findAsset(path);
  return asset && { width: 0, height: 0, density: 1, ...asset };
}

/** Like `findPicture`, for a picture that is to be shown: its absence is reported. */
export function locatePicture(name: string): Picture | undefined {
  const path = name.trim();
  const picture = findPicture(path);
  if (!picture && !missing.has(path)) {
    missing.add(path);
    const folder = path.startsWith('res://') ? 'App_Resources, as a PNG or JPEG' : "the app's source folder";
    console.warn(`[nsweb] The image "${path}" does not exist. Add it to ${folder}, or correct the name.`);
  }
  return picture;
}

export function loadPicture(picture: Picture, crossOrigin: 'anonymous' | null = null): Promise<Picture> {
  const image = new Image();
  const loading = new Promise<Picture>((resolve, reject) => {
    image.onload = () =>
      resolve(
        Object.assign(picture, { drawable: image, width: image.naturalWidth, height: image.naturalHeight }),
      );
    image.onerror = () =>
      reject(
        new Error(
          `The image at ${picture.url.slice(0, 200)} could not be loaded. Check the address, and that it is an image.`,
        ),
      );
  });
  image.crossOrigin = crossOrigin;
  image.src = picture.url;
  return track(loading);
}

export function pictureOfCanvas(canvas: HTMLCanvasElement, density: number): Picture {
  return { url: canvas.toDataURL(), width: canvas.width, height: canvas.height, density, drawable: canvas };
}
