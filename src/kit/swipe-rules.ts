/** How far a swiped row travels, and where it goes when let go. Offsets are dips, positive towards the trailing edge. */

export type SwipeSide = 'leading' | 'trailing';

const FLICK_DIP_PER_MS = 0.3;
/** The share of the finger's travel past the actions that the row follows. */
const ELASTICITY = 0.55;
const FULL_SWIPE_SHARE = 0.6;
/** However wide the actions are, a full swipe goes this far past them. */
const FULL_SWIPE_MARGIN_DIP = 30;
const LOCK_ANGLE_DEGREES = 40;
/** A finger that has not moved for longer than this has stopped. */
const PAUSE_MS = 32;
/** Readings closer together than this are mostly jitter. */
const READING_MS = 8;

/** The side that is being uncovered. */
export interface Opening {
  actionsWidth: number;
  rowWidth: number;
  /** The share of the actions that must show for the row to stay open. */
  threshold: number;
  allowsFullSwipe: boolean;
}

export function sideAt(offset: number): SwipeSide {
  return offset > 0 ? 'leading' : 'trailing';
}

export function isSideways(dx: number, dy: number): boolean {
  return Math.abs(dy) <= Math.abs(dx) * Math.tan((LOCK_ANGLE_DEGREES * Math.PI) / 180);
}

/** Where the row is when the finger has pulled it to `pulled`. */
export function travel(pulled: number, { actionsWidth, rowWidth, allowsFullSwipe }: Opening): number {
  if (actionsWidth === 0) return 0;
  const excess = Math.max(Math.abs(pulled) - actionsWidth, 0);
  const distance = Math.abs(pulled) - (allowsFullSwipe ? 0 : excess * (1 - ELASTICITY));
  return Math.sign(pulled) * Math.min(distance, rowWidth);
}

/**
 * | Flick   | Distance           | Outcome |
 * | ------- | ------------------ | ------- |
 * | back    | any                | close   |
 * | other   | a full swipe's     | run     |
 * | onwards | less               | open    |
 * | none    | past the threshold | open    |
 * | none    | less               | close   |
 */
export function release(offset: number, speed: number, opening: Opening): 'close' | 'open' | 'run' {
  const { actionsWidth, rowWidth, threshold, allowsFullSwipe } = opening;
  const distance = Math.abs(offset);
  const onwards = speed * Math.sign(offset);
  if (distance === 0 || onwards < -FLICK_DIP_PER_MS) return 'close';
  const fullSwipe = Math.max(rowWidth * FULL_SWIPE_SHARE, actionsWidth + FULL_SWIPE_MARGIN_DIP);
  if (allowsFullSwipe && distance >= fullSwipe) return 'run';
  return onwards > FLICK_DIP_PER_MS || distance > actionsWidth * threshold ? 'open' : 'close';
}

/** Core's pan events have no speed. */
export class Speedometer {
  private last?: { position: number; timeMs: number };
  private speed = 0;

  record(position: number, timeMs: number): void {
    const { last } = this;
    if (last && timeMs - last.timeMs < READING_MS) return;
    if (last) this.speed = (position - last.position) / (timeMs - last.timeMs);
    this.last = { position, timeMs };
  }

  /** In dips per millisecond. */
  speedAt(timeMs: number): number {
    return this.last && timeMs - this.last.timeMs <= PAUSE_MS ? this.speed : 0;
  }
}
