/** The web implementation of nativescript-gif. A browser plays a GIF by itself. */
import { CSSType, Image } from '@nativescript/core';
import { unhonouredMethods, unhonouredProperties } from '../_shared/unhonoured.ts';

export class Gif extends Image {
  start(): void {}

  isPlaying(): boolean {
    return !!this.imageSource;
  }

  recycle(): void {
    this.src = '';
  }
}
CSSType('Gif')(Gif);
unhonouredMethods(Gif, 'Gif', 'stop reset setSpeed getFrameCount getDuration');

unhonouredProperties(Gif, 'Gif', 'headers');
