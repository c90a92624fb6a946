/** The web implementation of the plugins that lock the screen's orientation. */
import { Application } from '@nativescript/core';
import { ignoredObject } from '../_shared/ignored.ts';

export const {
  setOrientation,
  enableRotation,
  disableRotation,
  setFullScreen,
  setCurrentOrientation,
  orientationCleanup,
} = ignoredObject("Locking the screen's orientation");

export function getOrientation(): string {
  return Application.orientation();
}
