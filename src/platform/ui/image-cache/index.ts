/** ImageCache: downloads images and keeps them by key. */
import {
  Cache as CacheBase,
  type DownloadRequest,
} from '@nativescript/core/ui/image-cache/image-cache-common';
import { loadPicture, type Picture, pictureAt } from '../../image-source/picture.ts';

export class Cache extends CacheBase {
  private readonly pictures = new Map<string, Picture>();

  override _downloadCore({ url, key }: DownloadRequest): void {
    // With CORS, so that its pixels can be read. A server that refuses still gives a picture to show.
    loadPicture(pictureAt(url), 'anonymous')
      .catch(() => loadPicture(pictureAt(url)))
      .then(
        (picture) => this._onDownloadCompleted(key, picture),
        (error: Error) => this._onDownloadError(key, error),
      );
  }

  override get(key: string): Picture | undefined {
    return this.pictures.get(key);
  }

  override set(key: string, picture: Picture): void {
    this.pictures.set(key, picture);
  }

  override remove(key: string): void {
    this.pictures.delete(key);
  }

  override clear(): void {
    this.pictures.clear();
  }
}
