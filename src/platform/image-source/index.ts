/** ImageSource: a picture in memory. */
import type { Color, Font } from '@nativescript/core';
import { drawFontIcon } from './font-icon.ts';
import { findPicture, loadPicture, type Picture } from './picture.ts';

function sourceOf(picture: Picture | undefined): ImageSource | null {
  return picture ? new ImageSource(picture) : null;
}

export class ImageSource {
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
    this.picture = picture;
  }

  static fromFileSync(path: string): ImageSource | null {
    return sourceOf(findPicture(path));
  }

  static fromResourceSync(name: string): ImageSource | null {
    return sourceOf(findPicture(`res://${name}`));
  }

  static async fromUrl(url: string): Promise<ImageSource> {
    return new ImageSource(await loadPicture({ url, width: 0, height: 0, density: 1 }));
  }

  static fromFontIconCodeSync(glyph: string, font: Font, color: Color): ImageSource {
    return new ImageSource(drawFontIcon(glyph, font, color));
  }
}
