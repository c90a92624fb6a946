/** The wait before a keyframe animation, during which the screen is not at rest. */
import { track } from '../../../engine/activity.ts';

export function afterDelay(start: () => void, delayMs: number): void {
  void track(new Promise((resolve) => setTimeout(resolve, delayMs)).then(start).catch(reportError));
}
