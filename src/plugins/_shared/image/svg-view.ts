/** An image whose source may also be SVG's own markup. In an `img`, its scripts never run. */
import { encodePart } from '../../../engine/encode-part.ts';
import { Image, srcProperty } from '../../../platform/ui/image/index.ts';
import { File } from '@nativescript/core';
import { absolute, writtenAt } from '../../../platform/file-system/tree.ts';

/** Devices accept markup with no namespace, which a browser does not. */
export function svgAddress(markup: string): string {
  const whole = /<svg[^>]*\sxmlns=/.test(markup)
    ? markup
    : markup.replace('<svg', '<svg xmlns="http://www.w3.org/2000/svg"');
  return `data:image/svg+xml,${encodePart(whole.trim())}`;
}

function addressOf(src: unknown): unknown {
  const source = src instanceof File ? src.path : src;
  if (typeof source !== 'string') return source;
  if (source.trimStart().startsWith('<')) return svgAddress(source);
  const written = writtenAt(absolute(source))?.bytes;
  return written ? svgAddress(new TextDecoder().decode(written)) : source;
}

export class SvgView extends Image {
  [srcProperty.setNative](src: unknown): void {
    const address = addressOf(src);
    // Core's image shows what it has loaded only while `src` is still that.
    if (address !== src) srcProperty.nativeValueChange(this, address as string);
    this.load(address);
  }
}
