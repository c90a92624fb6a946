/** The web implementation of nativescript-vibrate. */
import { Observable } from '@nativescript/core';
import { canVibrate, vibrate } from '../_shared/device/vibration.ts';
import { unhonoured } from '../_shared/unhonoured.ts';

const DEFAULT_MS = 300;
const FIRST_DEFAULT_MS = 500;

/** Android's patterns begin with a pause, and the browser's with a buzz. It was the API of version 1. */
export function vibration(time: number | number[] = FIRST_DEFAULT_MS): void {
  vibrate(Array.isArray(time) ? [0, ...time] : [time]);
}

export class Vibrate extends Observable {
  vibrate(time: number | number[] = DEFAULT_MS, repeat = -1): void {
    if (repeat >= 0) unhonoured('Repeating a vibration', 'It is played once.');
    vibration(time);
  }

  cancel(): void {
    vibrate([]);
  }

  hasVibrator(): boolean {
    return canVibrate();
  }
}
