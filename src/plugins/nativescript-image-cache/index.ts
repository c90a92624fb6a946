/** The web implementation of nativescript-image-cache. */
import { ignoredCall } from '../_shared/ignored.ts';
import { PluginImage } from '../_shared/image/plugin-image.ts';
import { unhonouredProperties } from '../_shared/unhonoured.ts';

export class NSImage extends PluginImage {
  placeholder: unknown;

  protected get stubs(): [unknown, unknown] {
    return [this.placeholder, undefined];
  }
}

export const clearCache = ignoredCall("Managing an image plugin's cache");

/** On a device these start the native loader. */
export function initialize(): void {}

export { clearCache as setCacheLimit, initialize as initializeOnAngular, NSImage as WebImage };

unhonouredProperties(NSImage, 'NSImage', 'rounded placeholderStretch');
