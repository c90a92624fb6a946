/** Until core 8.6 a Page could stand in any layout, and then had no frame. */
import { ContentView, Frame, Page } from '@nativescript/core';

Page.prototype._parentChanged = ContentView.prototype._parentChanged;
Object.defineProperty(Page.prototype, 'frame', {
  configurable: true,
  get(this: Page) {
    return this.parent instanceof Frame ? this.parent : undefined;
  },
});
