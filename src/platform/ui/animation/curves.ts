/** NativeScript's animation curves as CSS easings. */
import { CubicBezierAnimationCurve } from '@nativescript/core/core-types/animation-types';
import { IS_IOS_LOOK } from '../../look/look.ts';

const SPRING_SAMPLES = 100;
const SPRING_DAMPING_RATIO = 0.2;
/** The swing has shrunk by e to this power when the time is up. */
const SPRING_DECAY = 6;
/** The share of its speed that a bounce keeps. */
const BOUNCE_RESTITUTION = 0.52;
const BOUNCES = 3;

/** On iOS, a spring swings about its goal. */
function swing(time: number): number {
  const frequency = (SPRING_DECAY / SPRING_DAMPING_RATIO) * Math.sqrt(1 - SPRING_DAMPING_RATIO ** 2);
  const phase = frequency * time;
  return (
    1 - Math.exp(-SPRING_DECAY * time) * (Math.cos(phase) + (SPRING_DECAY / frequency) * Math.sin(phase))
  );
}

/** On Android, it falls to its goal and bounces like a ball. Time is counted here in lengths of the first fall. */
function bounce(time: number): number {
  const halfHops = Array.from({ length: BOUNCES }, (_, index) => BOUNCE_RESTITUTION ** (index + 1));
  let sinceLanding = time * halfHops.reduce((sum, half) => sum + 2 * half, 1) - 1;
  if (sinceLanding < 0) return (sinceLanding + 1) ** 2;
  for (const half of halfHops) {
    if (sinceLanding < 2 * half) return 1 - half ** 2 + (sinceLanding - half) ** 2;
    sinceLanding -= 2 * half;
  }
  return 1;
}

function sampled(curve: (time: number) => number): string {
  const points = Array.from({ length: SPRING_SAMPLES }, (_, index) =>
    curve(index / SPRING_SAMPLES).toFixed(4),
  );
  return `linear(${points.join()},1)`;
}

export function findEasing(curve: unknown): string | undefined {
  switch (curve) {
    case 'ease':
      return 'ease';
    case 'easeIn':
      return 'ease-in';
    case 'easeOut':
      return 'ease-out';
    case 'easeInOut':
      return 'ease-in-out';
    case 'linear':
      return 'linear';
    case 'spring':
      return sampled(IS_IOS_LOOK ? swing : bounce);
  }
  if (
    curve instanceof CubicBezierAnimationCurve &&
    [curve.x1, curve.y1, curve.x2, curve.y2].every(Number.isFinite)
  ) {
    // Devices accept times outside the animation; CSS does not.
    const [x1, x2] = [curve.x1, curve.x2].map((x) => Math.min(Math.max(x, 0), 1));
    return `cubic-bezier(${x1},${curve.y1},${x2},${curve.y2})`;
  }
  return undefined;
}

export function easingOf(curve: unknown): string {
  const easing = findEasing(curve || (IS_IOS_LOOK ? 'ease' : 'easeInOut'));
  if (easing) return easing;
  throw new Error(
    `Invalid animation curve: ${JSON.stringify(curve)}. Use ease, easeIn, easeOut, easeInOut, linear, spring, or CoreTypes.AnimationCurve.cubicBezier() with four numbers.`,
  );
}
