/** The web implementation of @sergeymell/nativescript-svg. Its image source extends core's, since a browser reads SVG as any image. */
import { CSSType } from '@nativescript/core';
import { ImageSource } from '../../../platform/image-source/index.ts';
import { pictureAt } from '../../../platform/image-source/picture.ts';
import { SvgView, svgAddress } from '../../_shared/image/svg-view.ts';

export class SVGImage extends SvgView {}
CSSType('SVGImage')(SVGImage);

export class ImageSourceSVG extends ImageSource {
  async fromUrl(url: string): Promise<boolean> {
    this.setNativeSource((await ImageSource.fromUrl(url)).getNativeSource());
    return true;
  }
}

export const {
  fromFileSync: fromFile,
  fromFileSync: fromFileOrResource,
  fromResourceSync: fromResource,
  fromUrl,
} = ImageSource;

export function fromData(data: string | BufferSource): ImageSource {
  return new ImageSource(
    pictureAt(svgAddress(typeof data === 'string' ? data : new TextDecoder().decode(data))),
  );
}

export function fromBase64(text: string): ImageSource {
  return new ImageSource(pictureAt(`data:image/svg+xml;base64,${text}`));
}

export function fromNativeSource(picture: ReturnType<typeof pictureAt>): ImageSource {
  return new ImageSource(picture);
}

export function isFileOrResourcePath(path: unknown): boolean {
  return typeof path === 'string' && /^(~?\/|res:\/\/)/.test(path);
}
