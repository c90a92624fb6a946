/** Slides views sideways to where they belong. */
import { Animation, type View } from '@nativescript/core';

const GLIDE_MS = 200;

/** Each view with its `translateX`. */
export type Places = Map<View, number>;

export class Glide {
  private current?: { animation: Animation; places: Places };

  /** Puts the views in place at once. A glide under way goes straight to its end. */
  jump(places?: Places): void {
    const { current } = this;
    this.current = undefined;
    current?.animation.cancel();
    for (const [view, x] of [...(current?.places ?? []), ...(places ?? [])]) view.translateX = x;
  }

  /** Resolves to whether the views arrived without being interrupted. */
  async to(places: Places, curve: unknown): Promise<boolean> {
    this.jump();
    // Core has `matchMedia` on devices too, where this query never matches.
    if (globalThis.matchMedia?.('(prefers-reduced-motion: reduce)').matches) {
      this.jump(places);
      return true;
    }
    const animation = new Animation(
      [...places].map(([target, x]) => ({
        target,
        translate: { x, y: target.translateY },
        duration: GLIDE_MS,
        curve,
      })),
    );
    this.current = { animation, places };
    // A device may reject the promise of an animation that is cancelled.
    await animation.play().catch(() => {});
    if (this.current?.animation !== animation) return false;
    this.current = undefined;
    return true;
  }
}
