/** ImageSource: a picture in memory. Its native form is a Picture, and that of its data is a Uint8Array. */
import type { Color, Font } from '@nativescript/core';
import { getScaledDimensions } from '@nativescript/core/image-source/image-source-common';
import { reportAbsent } from '../absent/report.ts';
import { findAsset } from '../assets/assets.ts';
import { toBytes } from '../file-system/encode.ts';
import { whenStored } from '../file-system/store.ts';
import { absolute, writeBytes, writtenAt } from '../file-system/tree.ts';
import type { ImageAsset } from '../image-asset/index.ts';
import { drawFontIcon } from './font-icon.ts';
import {
  findPicture,
  fromBase64,
  isImage,
  loadPicture,
  type Picture,
  pictureAt,
  pictureOfBytes,
} from './picture.ts';
import { encodePicture, type Format, scalePicture, withPixels } from './redraw.ts';

type Data = Parameters<typeof toBytes>[0];

function sourceOf(picture: Picture | undefined): ImageSource | null {
  return picture ? new ImageSource(picture) : null;
}

async function loaded(source: ImageSource | null, name: string): Promise<ImageSource> {
  if (!source)
    throw new Error(
      `The image "${name}" does not exist, or is no image. Add it to the app, or correct the name.`,
    );
  await loadPicture(source.getNativeSource()!);
  return source;
}

export class ImageSource {
  /** The browser turns a photo upright by itself. */
  rotationAngle = 0;

  constructor(private picture?: Picture) {}

  get width(): number {
    return this.picture ? this.picture.width / this.picture.density : NaN;
  }

  get height(): number {
    return this.picture ? this.picture.height / this.picture.density : NaN;
  }

  getNativeSource(): Picture | undefined {
    return this.picture;
  }

  setNativeSource(picture: Picture | undefined): void {
    if (picture && typeof picture.url !== 'string')
      throw new Error("This is no image. Give what another ImageSource's getNativeSource() returns.");
    this.picture = picture;
  }

  static fromFileSync = (path: string): ImageSource | null => {
    const written = writtenAt(absolute(path))?.bytes;
    if (written) return ImageSource.fromDataSync(written);
    // The bundler has found the size of every picture that the app ships.
    return findAsset(path) && !findAsset(path)!.width ? null : sourceOf(findPicture(path));
  };
  static fromFileOrResourceSync = ImageSource.fromFileSync;
  static fromResourceSync = (name: string): ImageSource | null => sourceOf(findPicture(`res://${name}`));
  static fromDataSync = (data: Data): ImageSource | null =>
    sourceOf(isImage(toBytes(data)) ? pictureOfBytes(toBytes(data)) : undefined);
  static fromBase64Sync = (text: string): ImageSource | null => {
    try {
      return ImageSource.fromDataSync(fromBase64(text));
    } catch {
      return null;
    }
  };
  static fromFontIconCodeSync = (glyph: string, font: Font, color: Color): ImageSource =>
    new ImageSource(drawFontIcon(glyph, font, color));

  static fromFile = (path: string): Promise<ImageSource> => loaded(ImageSource.fromFileSync(path), path);
  static fromResource = (name: string): Promise<ImageSource> =>
    loaded(ImageSource.fromResourceSync(name), `res://${name}`);
  static fromData = async (data: Data): Promise<ImageSource> =>
    loaded(ImageSource.fromDataSync(data), 'data');
  static fromBase64 = async (text: string): Promise<ImageSource> =>
    loaded(ImageSource.fromBase64Sync(text), 'base64');
  static fromUrl = async (url: string): Promise<ImageSource> =>
    new ImageSource(await withPixels(pictureAt(url)));
  static fromSystemImage = async (name: string): Promise<ImageSource | null> =>
    ImageSource.fromSystemImageSync(name);

  static fromSystemImageSync(name: string): ImageSource | null {
    const source = sourceOf(findPicture(`sys://${name}`));
    if (!source)
      reportAbsent(
        `The system image sys://${name}`,
        'Write its whole name in the source, or give the view a web:src.',
      );
    return source;
  }

  static fromAsset(asset: ImageAsset): Promise<ImageSource> {
    return new Promise((resolve, reject) =>
      asset.getImageAsync((picture, error) => (picture ? resolve(new ImageSource(picture)) : reject(error))),
    );
  }

  toBase64String(format: Format, quality?: number): string | null {
    return this.picture ? encodePicture(this.picture, format, quality) : null;
  }

  saveToFile(path: string, format: Format, quality?: number): boolean {
    if (this.picture) writeBytes(absolute(path), fromBase64(this.toBase64String(format, quality)!));
    return !!this.picture;
  }

  resize(maxSize: number): ImageSource {
    return new ImageSource(
      this.picture && scalePicture(this.picture, getScaledDimensions(this.width, this.height, maxSize)),
    );
  }

  async toBase64StringAsync(format: Format, quality?: number): Promise<string | null> {
    return (await this.decoded()).toBase64String(format, quality);
  }

  async saveToFileAsync(path: string, format: Format, quality?: number): Promise<boolean> {
    const isSaved = (await this.decoded()).saveToFile(path, format, quality);
    await whenStored();
    return isSaved;
  }

  async resizeAsync(maxSize: number): Promise<ImageSource> {
    return (await this.decoded()).resize(maxSize);
  }

  private async decoded(): Promise<ImageSource> {
    return new ImageSource(this.picture && (await withPixels(this.picture)));
  }

  // The older spellings, which change an existing source.
  private take(source: ImageSource | null): boolean {
    this.picture = source?.picture;
    return !!source;
  }

  loadFromFontIconCode(glyph: string, font: Font, color: Color): boolean {
    return this.take(ImageSource.fromFontIconCodeSync(glyph, font, color));
  }

  async fromAsset(asset: ImageAsset): Promise<ImageSource> {
    this.take(await ImageSource.fromAsset(asset));
    return this;
  }

  loadFromFile(path: string): boolean {
    return this.take(ImageSource.fromFileSync(path));
  }

  async fromFile(path: string): Promise<boolean> {
    return this.take(await ImageSource.fromFile(path));
  }

  loadFromResource(name: string): boolean {
    return this.take(ImageSource.fromResourceSync(name));
  }

  async fromResource(name: string): Promise<boolean> {
    return this.take(await ImageSource.fromResource(name));
  }

  loadFromData(data: Data): boolean {
    return this.take(ImageSource.fromDataSync(data));
  }

  async fromData(data: Data): Promise<boolean> {
    return this.take(await ImageSource.fromData(data));
  }

  loadFromBase64(text: string): boolean {
    return this.take(ImageSource.fromBase64Sync(text));
  }

  async fromBase64(text: string): Promise<boolean> {
    return this.take(await ImageSource.fromBase64(text));
  }
}
