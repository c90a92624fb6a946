/** The rules of a drag that carries something from one resting place to another: a page, a tab or a drawer. */

/** A drag from an edge begins within this distance of it. */
export const EDGE_WIDTH_DIP = 50;
const FLICK_DIP_PER_MS = 0.2;
/** A resting finger trembles by less than this. */
const STILL_DIP_PER_MS = 0.02;

/**
 * Whether the move goes on to its end once the finger lifts. `progress` runs from 0 to 1, and `speed` is towards the end.
 *
 * | Finger       | Before half way | Past half way |
 * | ------------ | --------------- | ------------- |
 * | backwards    | returns         | returns       |
 * | still, slow  | returns         | completes     |
 * | flicks       | completes       | completes     |
 */
export function completes(progress: number, speed: number): boolean {
  return speed > FLICK_DIP_PER_MS || (progress > 0.5 && speed >= -STILL_DIP_PER_MS);
}
