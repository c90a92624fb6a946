/** The web implementation of nativescript-toasts. */
import { lowerCased } from '../_shared/enums.ts';
import { LONG_MS, SHORT_MS, showToast } from '../_shared/toast/toast.ts';

export const DURATION = lowerCased('SHORT LONG');
export const POSITION = lowerCased('TOP CENTER BOTTOM');

export function show({
  text,
  duration,
  position,
}: {
  text: string;
  duration?: string;
  position?: string;
}): void {
  showToast({ text, place: position, durationMs: duration === DURATION.LONG ? LONG_MS : SHORT_MS });
}
