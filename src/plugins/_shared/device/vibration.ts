/** The vibration motor, where the browser offers one. */
import { sendToSimulation } from '../../../engine/simulation.ts';

export function canVibrate(): boolean {
  return 'vibrate' in navigator;
}

/** The pattern is in milliseconds: on, off, on and so forth. An empty one stops the motor. */
export function vibrate(pattern: number[]): void {
  if (pattern.length > 0 && sendToSimulation({ kind: 'vibration', text: pattern.join(', ') })) return;
  // Before the first tap, a browser refuses with an error on the console.
  if (canVibrate() && navigator.userActivation?.hasBeenActive !== false) navigator.vibrate(pattern);
}
