/** ImageAsset: an image by reference, loaded at the size that its options ask for. */
import { getRequestedImageSize, ImageAssetBase } from '@nativescript/core/image-asset/image-asset-common';
import { findPicture, type Picture, pictureAt } from '../image-source/picture.ts';
import { scalePicture, withPixels } from '../image-source/redraw.ts';

export * from '@nativescript/core/image-asset/image-asset-common';

export class ImageAsset extends ImageAssetBase {
  private readonly name: string;

  /** From a path, an address, a Blob such as a file that the user chose, or an ImageSource's native source. */
  constructor(asset: string | Blob | Picture) {
    super();
    this.name = typeof asset === 'string' ? asset : 'asset';
    this.nativeImage =
      typeof asset === 'string'
        ? findPicture(asset)
        : asset instanceof Blob
          ? pictureAt(URL.createObjectURL(asset))
          : asset;
  }

  override getImageAsync(callback: (picture: Picture | null, error: Error) => void): void {
    const load = async (): Promise<Picture> => {
      if (!this.nativeImage)
        throw new Error(`The image "${this.name}" does not exist. Add it to the app, or correct the name.`);
      const picture = await withPixels(this.nativeImage as Picture);
      return scalePicture(picture, getRequestedImageSize(picture, this.options));
    };
    load().then(
      (picture) => callback(picture, null!),
      (error: Error) => callback(null, error),
    );
  }
}
