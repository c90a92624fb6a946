/** The web implementation of nativescript-sound. */
import { addressOf } from '../_shared/media/address.ts';

export class Sound {
  private readonly audio: HTMLAudioElement;

  constructor(path: string) {
    this.audio = new Audio(addressOf(path));
  }

  play(): void {
    this.reset();
    this.audio
      .play()
      .catch((error: Error) => console.warn(`[nsweb] A sound was not played: ${error.message}`));
  }

  stop(): void {
    this.audio.pause();
  }

  reset(): void {
    this.audio.currentTime = 0;
  }
}

export function create(path: string): Sound {
  return new Sound(path);
}
