/** The web implementation of nativescript-audio. */
import { Observable } from '@nativescript/core';
import { IS_IOS_LOOK } from '../../platform/look/look.ts';
import { unhonouredMethods, unhonouredOptions } from '../_shared/unhonoured.ts';
import { addressOf } from '../_shared/media/address.ts';
import { emit } from '../_shared/properties.ts';

export { TNSRecorder } from './recorder.ts';
export const AudioPlayerEvents = { seek: 'seek', paused: 'paused', started: 'started' };

interface Options {
  audioFile: string;
  loop?: boolean;
  autoPlay?: boolean;
  completeCallback?(details: object): void;
  errorCallback?(details: object): void;
}

/** `seekTo` takes seconds on both platforms. The other times are seconds on iOS, and milliseconds on Android. */
const timeOf = (seconds: number): number => (IS_IOS_LOOK ? seconds : Math.round(seconds * 1000)) || 0;

export class TNSPlayer {
  readonly events = new Observable();
  private readonly audio = new Audio();

  get volume(): number {
    return this.audio.volume;
  }

  set volume(level: number) {
    this.audio.volume = Math.min(Math.max(level, 0), 1);
  }

  get duration(): number {
    return timeOf(this.audio.duration);
  }

  get currentTime(): number {
    return timeOf(this.audio.currentTime);
  }

  initFromFile(options: Options): Promise<void> {
    const { audioFile, loop = false, completeCallback, errorCallback } = options;
    unhonouredOptions('TNSPlayer', options, 'pitch metering');
    const { audio } = this;
    return new Promise((resolve, reject) => {
      audio.onloadedmetadata = () => resolve();
      audio.onended = () => completeCallback?.({ player: this });
      audio.onerror = () => {
        const error = new Error(
          `"${audioFile}" could not be played. Check its address, and that browsers know its format.`,
        );
        errorCallback?.({ player: this, error });
        reject(error);
      };
      Object.assign(audio, { loop, src: addressOf(audioFile.trim()) });
    });
  }

  async playFromFile(options: Options): Promise<void> {
    await this.initFromFile(options);
    if (options.autoPlay !== false) await this.play();
  }

  initFromUrl(options: Options): Promise<void> {
    return this.initFromFile(options);
  }

  playFromUrl(options: Options): Promise<void> {
    return this.playFromFile(options);
  }

  async play(): Promise<boolean> {
    await this.audio.play();
    return this.tell(AudioPlayerEvents.started);
  }

  resume(): void {
    void this.play();
  }

  async pause(): Promise<boolean> {
    this.audio.pause();
    return this.tell(AudioPlayerEvents.paused);
  }

  async seekTo(seconds: number): Promise<boolean> {
    this.audio.currentTime = seconds;
    return this.tell(AudioPlayerEvents.seek);
  }

  async dispose(): Promise<boolean> {
    this.audio.removeAttribute('src');
    this.audio.load();
    return true;
  }

  isAudioPlaying(): boolean {
    return !this.audio.paused;
  }

  async getAudioTrackDuration(): Promise<string> {
    return String(this.duration);
  }

  changePlayerSpeed(speed: number): void {
    this.audio.playbackRate = speed;
  }

  private tell(eventName: string): true {
    emit(this.events, eventName);
    return true;
  }
}
unhonouredMethods(TNSPlayer, 'TNSPlayer', 'setAudioFocusManager playAtTime');
