/** The speed of a pointer, from where it has lately been. */

export interface Point {
  x: number;
  y: number;
}

export interface Sample extends Point {
  time: number;
}

/** A pointer that has not moved for longer than this has stopped. */
export const PAUSE_MS = 32;
/** Long enough to even out a digitiser's jitter, short enough to follow a change of mind. */
export const VELOCITY_WINDOW_MS = 60;

/** In dips per millisecond. The samples are in order of time. */
export function velocityAt(time: number, samples: readonly Sample[]): Point {
  const last = samples.at(-1);
  if (!last || time - last.time > PAUSE_MS) return { x: 0, y: 0 };
  const recent = samples.find((sample) => last.time - sample.time <= VELOCITY_WINDOW_MS);
  // A slow device may report only once in the window.
  const first = recent === last ? (samples.at(-2) ?? last) : recent!;
  const elapsed = last.time - first.time;
  return elapsed > 0 ? { x: (last.x - first.x) / elapsed, y: (last.y - first.y) / elapsed } : { x: 0, y: 0 };
}
