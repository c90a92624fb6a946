/** The web implementation of nativescript-insomnia. */
import { keepScreenOn } from '../_shared/device/wake-lock.ts';

export function keepAwake(): Promise<void> {
  return keepScreenOn(true);
}

export function allowSleepAgain(): Promise<void> {
  return keepScreenOn(false);
}
