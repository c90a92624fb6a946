/** The functions that came before ImageSource's static methods, which core still exports. */
import { ImageSource } from './image-source.ts';
import type { Picture } from './picture.ts';

export const {
  fromAsset,
  fromUrl,
  fromBase64Sync: fromBase64,
  fromDataSync: fromData,
  fromFileSync: fromFile,
  fromFileOrResourceSync: fromFileOrResource,
  fromFontIconCodeSync: fromFontIconCode,
  fromResourceSync: fromResource,
} = ImageSource;

export function fromNativeSource(picture: Picture): ImageSource {
  return new ImageSource(picture);
}
