/** Keyframes on several elements that move as one, so that a drag can scrub the animation that a tap would play. */
import { prefersReducedMotion } from './motion.ts';

export type Track = [element: Element, keyframes: Keyframe[]];

const GLIDE_SAMPLES = 20;

/** The same keyframes, last first. Unlike playing in reverse, this leaves the easing the right way round. */
export function reversed(keyframes: Keyframe[]): Keyframe[] {
  return keyframes
    .map((frame) => (typeof frame.offset === 'number' ? { ...frame, offset: 1 - frame.offset } : frame))
    .reverse();
}

export class Timeline {
  private readonly animations: Animation[];
  private move?: object;

  constructor(tracks: Track[]) {
    this.animations = tracks.map(
      ([element, keyframes]) => new Animation(new KeyframeEffect(element, keyframes, { fill: 'both' })),
    );
    this.seek(0);
  }

  /** From 0 at the first keyframe to 1 at the last. */
  get progress(): number {
    return this.animations[0]?.effect!.getComputedTiming().progress ?? 0;
  }

  seek(progress: number): void {
    const held = Math.min(Math.max(progress, 0), 1);
    this.move = undefined;
    for (const animation of this.animations) {
      animation.effect!.updateTiming({ duration: 1, easing: `linear(${held}, ${held})` });
      animation.pause();
      animation.currentTime = 0;
    }
  }

  /** Plays from start to end. Resolves to false if another move took over. */
  async play(durationMs: number, easing: string): Promise<boolean> {
    const move = (this.move = {});
    const isStill = document.hidden || prefersReducedMotion();
    for (const animation of this.animations) {
      animation.effect!.updateTiming({ duration: isStill ? 0 : durationMs, easing });
      // Otherwise the browser may drop a finished animation, and what it holds in place.
      animation.persist();
      animation.currentTime = 0;
      animation.play();
    }
    await Promise.allSettled(this.animations.map((animation) => animation.finished));
    return this.move === move;
  }

  /** Goes on from where it is, slowing down. `durationMs` is for the whole way. */
  glide(to: number, durationMs: number): Promise<boolean> {
    const from = this.progress;
    const points = Array.from(
      { length: GLIDE_SAMPLES + 1 },
      (_, step) => to + (from - to) * (1 - step / GLIDE_SAMPLES) ** 3,
    );
    return this.play(durationMs * Math.sqrt(Math.abs(to - from)), `linear(${points.join()})`);
  }

  /** Gives the elements their own styles back. */
  cancel(): void {
    this.move = undefined;
    for (const animation of this.animations) animation.cancel();
  }
}
