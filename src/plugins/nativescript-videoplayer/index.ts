/** The web implementation of nativescript-videoplayer: a real `video`. Times are in milliseconds. */
import { CSSType, View } from '@nativescript/core';
import { createElement } from '../../engine/dom.ts';
import { limitOf, pixels } from '../../platform/ui/core/view/box.ts';
import { fitImage } from '../../platform/ui/image/fit.ts';
import { addressOf } from '../_shared/media/address.ts';
import { defineEvents, defineProperties, emit, flag, plain } from '../_shared/properties.ts';
import { unhonouredProperties } from '../_shared/unhonoured.ts';

const EVENTS = {
  loadedmetadata: 'playbackReady',
  playing: 'playbackStart',
  ended: 'finished',
  seeked: 'seekToTimeComplete',
  timeupdate: 'currentTimeUpdated',
  pause: 'paused',
  error: 'error',
};

export class Video extends View {
  declare nativeViewProtected: HTMLVideoElement;
  declare src?: string;
  declare autoplay: boolean;
  declare controls: boolean;
  declare loop: boolean;
  declare muted: boolean;
  declare fill: boolean;

  override createNativeView(): HTMLElement {
    const video = Object.assign(createElement('video', 'ns-view'), { playsInline: true });
    for (const [own, eventName] of Object.entries(EVENTS))
      video.addEventListener(own, () => this.tell(eventName, { position: this.getCurrentTime() }));
    video.addEventListener('loadedmetadata', () => {
      this.requestLayout();
      if (this.autoplay) this.play();
    });
    return video;
  }

  override initNativeView(): void {
    super.initNativeView();
    this.apply('src');
  }

  override onUnloaded(): void {
    super.onUnloaded();
    this.pause();
  }

  override onMeasure(widthSpec: number, heightSpec: number): void {
    const natural = this.getVideoSize();
    const room = { width: limitOf(widthSpec), height: limitOf(heightSpec) };
    const { width, height } = fitImage(
      { width: pixels(natural.width), height: pixels(natural.height) },
      room,
      'aspectFit',
    );
    this._setContentSize(width, height, widthSpec, heightSpec);
  }

  apply(changed: string): void {
    const { nativeViewProtected: video, controls, loop, muted, src } = this;
    if (!video) return;
    Object.assign(video, { controls, loop, muted }).style.objectFit = this.fill ? 'cover' : 'contain';
    try {
      if (changed === 'src' && src) video.src = addressOf(src);
    } catch (error) {
      console.warn(`[nsweb] ${(error as Error).message}`);
      this.tell('error', { error });
    }
  }

  play(): void {
    this.nativeViewProtected
      ?.play()
      .catch((error: Error) => error.name === 'AbortError' || this.tell('error', { error }));
  }

  pause(): void {
    this.nativeViewProtected?.pause();
  }

  stop(): void {
    this.pause();
    this.seekToTime(0);
  }

  destroy(): void {
    this.nativeViewProtected?.removeAttribute('src');
    this.nativeViewProtected?.load();
  }

  seekToTime(time: number): void {
    this.nativeViewProtected.currentTime = time / 1000;
  }

  getCurrentTime(): number {
    return Math.round(this.nativeViewProtected?.currentTime * 1000) || 0;
  }

  getDuration(): number {
    return Math.round(this.nativeViewProtected?.duration * 1000) || 0;
  }

  getVideoSize(): { width: number; height: number } {
    return { width: this.nativeViewProtected.videoWidth, height: this.nativeViewProtected.videoHeight };
  }

  setVolume(volume: number): void {
    this.nativeViewProtected.volume = volume;
    this.tell('volumeSet');
  }

  mute(isMuted: boolean): void {
    this.muted = isMuted;
    this.tell(isMuted ? 'muted' : 'unmuted');
  }

  setMode(_mode: string, fill: boolean): void {
    this.fill = fill;
  }

  /** Version 5 ends some of its events' names in `Event`, and other releases do not. */
  private tell(eventName: string, details?: object): void {
    for (const name of [eventName, `${eventName}Event`]) emit(this, name, details);
  }
}
CSSType('Video')(Video);

defineEvents(Video, `${Object.values(EVENTS).join(' ')} volumeSet unmuted`);

defineProperties(
  Video,
  { src: plain(), autoplay: flag(), controls: flag(true), loop: flag(), muted: flag(), fill: flag() },
  (view, name) => view.apply(name),
);

unhonouredProperties(Video, 'Video', 'headers');
