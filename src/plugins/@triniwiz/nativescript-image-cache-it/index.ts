/** The web implementation of @triniwiz/nativescript-image-cache-it. */
import { CSSType } from '@nativescript/core';
import { ignoredCall } from '../../_shared/ignored.ts';
import { type Outcome, PluginImage, prefetch } from '../../_shared/image/plugin-image.ts';
import { defineEvents, defineProperties, emit, plain } from '../../_shared/properties.ts';
import { unhonouredProperties } from '../../_shared/unhonoured.ts';

const manageCache = ignoredCall("Managing an image plugin's cache");

export class ImageCacheIt extends PluginImage {
  static getItem = (url: string): Promise<string> => prefetch(url).then(() => url);
  static hasItem = prefetch;
  static deleteItem = manageCache;
  static clear = manageCache;
  static enableAutoMM = manageCache;
  static disableAutoMM = manageCache;
  declare placeHolder: unknown;
  declare errorHolder: unknown;
  declare filter?: string;

  protected get stubs(): [unknown, unknown] {
    return [this.placeHolder, this.errorHolder];
  }

  protected override onOutcome(outcome: Outcome): void {
    if (outcome === 'failed')
      emit(this, 'error', { error: new Error(`The image ${this.src} could not be loaded.`) });
    emit(this, outcome === 'loading' ? 'loadStart' : 'loadEnd', { url: this.src });
  }

  override onLayout(): void {
    super.onLayout();
    this.nativeViewProtected.style.filter = this.filter?.replace(/;/g, ' ').replace(/url\(.*?\)/gi, '') ?? '';
  }
}
CSSType('ImageCacheIt')(ImageCacheIt);

defineEvents(ImageCacheIt, 'loadStart loadEnd error progress');
defineProperties(ImageCacheIt, { placeHolder: plain(), errorHolder: plain(), filter: plain() }, (view) =>
  view.requestLayout(),
);
defineProperties(ImageCacheIt, { imageUri: plain() }, (view, _name, uri) => view.set('src', uri));

unhonouredProperties(ImageCacheIt, 'ImageCacheIt', 'headers overLayColor transition');
