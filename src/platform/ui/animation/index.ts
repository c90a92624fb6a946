/** Core's `ui/animation`: plays a set of property animations together or in sequence. */
import { AnimationBase } from '@nativescript/core/ui/animation/animation-common';
import type {
  AnimationDefinitionInternal,
  AnimationPromise,
  PropertyAnimation,
} from '@nativescript/core/ui/animation/animation-shared';
import { easingOf } from './curves.ts';
import { Tween, type TweenOptions } from './tween.ts';

export * from '@nativescript/core/ui/animation/animation-common';

/** Checks the curve. It is returned as it is, since core writes the result back into the app's definition. */
export function _resolveAnimationCurve(curve: unknown): unknown {
  easingOf(curve);
  return curve;
}

/** Core leaves a hole in the list for a definition that it refuses, having said why on the console. */
function check(animation: PropertyAnimation | undefined): void {
  if (!animation)
    throw new Error('An animation has no target, or a value of the wrong type. The console says which.');
  for (const name of ['duration', 'delay', 'iterations'] as const) {
    const value = animation[name] ?? 0;
    if (value >= 0 && (value < Infinity || name === 'iterations')) continue;
    throw new RangeError(`An animation's ${name} is ${value}. Use a number that is 0 or more.`);
  }
}

export class Animation extends AnimationBase {
  private readonly options: TweenOptions;
  private started: Tween[] = [];

  constructor(
    definitions: (AnimationDefinitionInternal & { isEndless?: boolean })[],
    playSequentially?: boolean,
  ) {
    super(definitions, playSequentially);
    this._propertyAnimations ??= [];
    this._propertyAnimations.forEach(check);
    const first = definitions?.[0];
    this.options = { isKeyframe: first?.valueSource === 'keyframe', isEndless: !!first?.isEndless };
  }

  override play(): AnimationPromise {
    if (this.isPlaying) return this._rejectAlreadyPlaying();
    const promise = super.play();
    const waiting = this._propertyAnimations.map((definition) => new Tween(definition, this.options));
    let unfinished = waiting.length;
    const startNext = (): void => {
      const tween = waiting.shift()!;
      this.started.push(tween);
      tween.play(() => {
        if (--unfinished === 0) this.finish();
        else if (waiting.length > 0 && this.started.includes(tween)) startNext();
      });
    };
    if (unfinished === 0) this.finish();
    else if (this._playSequentially) startNext();
    else while (waiting.length > 0) startNext();
    return promise;
  }

  override cancel(): void {
    if (!this.isPlaying) return;
    const { started } = this;
    this.finish();
    for (const tween of started.toReversed()) tween.undo();
  }

  _resolveAnimationCurve(curve: unknown): unknown {
    return _resolveAnimationCurve(curve);
  }

  private finish(): void {
    this.started = [];
    this._resolveAnimationFinishedPromise();
    for (const { target } of this._propertyAnimations) target._removeAnimation?.(this as never);
  }
}
