/** Transition: the base of an app's own way from one page to the next. */
import type { View } from '@nativescript/core';

const DEFAULT_DURATION_MS = 300;

export type TransitionType = 'enter' | 'exit' | 'popEnter' | 'popExit';

let lastId = 0;

export class Transition {
  static AndroidTransitionType = { enter: 'enter', exit: 'exit', popEnter: 'popEnter', popExit: 'popExit' };
  readonly id = ++lastId;

  constructor(
    private _duration = DEFAULT_DURATION_MS,
    private readonly _curve?: unknown,
  ) {}

  getDuration(): number {
    return this._duration;
  }

  setDuration(durationMs: number): void {
    this._duration = durationMs;
  }

  getCurve(): unknown {
    return this._curve;
  }

  /** The keyframes of one page. Where those for going back are left out, the way forward is reversed. */
  createWebKeyframes?(type: TransitionType): Keyframe[] | undefined;

  /** Called as the pages begin to move. */
  flyShared?(leaving: View, entering: View, durationMs: number, easing: string, isBack: boolean): void;

  toString(): string {
    return `Transition@${this.id}`;
  }
}
