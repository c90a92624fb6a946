/** Scales and encodes pictures on a canvas. */
import type { Size } from '../../engine/text/paragraph.ts';
import { fetchNow } from '../file-system/shipped.ts';
import { headerSize } from './header-size.ts';
import { loadPicture, type Picture, pictureOfCanvas, toBase64 } from './picture.ts';

export type Format = 'png' | 'jpeg' | 'jpg';

function isForeign({ url }: Picture): boolean {
  return /^(https?:)?\/\//.test(url) && !url.startsWith(`${location.origin}/`);
}

/** Loads the pixels. Another site's are asked for with its permission, and without that can only be shown. */
export async function withPixels(picture: Picture): Promise<Picture> {
  if (!isForeign(picture)) return picture.drawable ? picture : loadPicture(picture);
  return loadPicture({ ...picture }, 'anonymous').catch(() => loadPicture({ ...picture }));
}

function canvasOf(picture: Picture, { width, height }: Size): HTMLCanvasElement {
  if (!picture.drawable)
    throw new Error("This image's pixels are not decoded yet. Use the Async form of this method.");
  if (picture.drawable instanceof HTMLImageElement && isForeign(picture) && !picture.drawable.crossOrigin)
    throw new Error(`The pixels of ${picture.url} cannot be read. Its server must allow this site by CORS.`);
  const canvas = Object.assign(document.createElement('canvas'), {
    width: Math.max(width, 1),
    height: Math.max(height, 1),
  });
  canvas.getContext('2d')!.drawImage(picture.drawable, 0, 0, width, height);
  return canvas;
}

export function scalePicture(picture: Picture, size: Size): Picture {
  // Until its pixels are there, the same image at another density is as good.
  if (!picture.drawable) return { ...picture, density: picture.width / size.width, scaledTo: size };
  return pictureOfCanvas(canvasOf(picture, size), 1);
}

/** Base64. An image that is in the wanted format already need not have been decoded. */
export function encodePicture(picture: Picture, format: Format, quality = 100): string {
  if (!picture.drawable && !picture.scaledTo) {
    const bytes = fetchNow(picture.url);
    if (headerSize(bytes) && bytes[0] === (format === 'png' ? 0x89 : 0xff)) return toBase64(bytes);
  }
  return canvasOf(picture, picture.scaledTo ?? picture)
    .toDataURL(format === 'png' ? 'image/png' : 'image/jpeg', quality / 100)
    .split(',')[1];
}
