/** Turns taps, holds, drags and keys on a SnappingStepper's parts into steps, one gesture at a time. */
import {
  CoreTypes,
  GestureStateTypes,
  type PanGestureEventData,
  TouchAction,
  type TouchGestureEventData,
  type View,
} from '@nativescript/core';
import { Glide } from './glide.ts';
import type { StepperParts } from './stepper-parts.ts';
import { clamp } from './values.ts';

const FIRST_REPEAT_MS = 500;
/** Each wait of a hold is this share of the last. */
const REPEAT_RATIO = 0.8;
const FASTEST_REPEAT_MS = 20;
const DRAG_REPEAT_MS = 100;
/** The count rests while it is this near to the middle. */
const DEAD_ZONE_DIP = 8;
const REACH_SHARE = 1 / 3;
/** The release of a hold is also reported as a tap, within this time. */
const TAP_AFTER_HOLD_MS = 300;

export interface Counter {
  /** Moves the shown count up (1) or down (-1). Returns whether it can go further. */
  step(direction: number): boolean;
  /** The gesture is over. */
  commit(): void;
}

export class StepperInput {
  /** The part whose gesture is under way. */
  private owner?: View;
  private timer?: ReturnType<typeof setTimeout>;
  private dragDirection = 0;
  private ignoresTapUntilMs = 0;
  private readonly glide = new Glide();

  constructor(
    private readonly host: View,
    private readonly parts: StepperParts,
    private readonly counter: Counter,
  ) {
    for (const key of [parts.minus, parts.plus]) {
      const direction = key === parts.plus ? 1 : -1;
      key.on('tap', () => this.onTap(key, direction));
      key.on('touch', (args) => this.onTouch(key, direction, args as TouchGestureEventData));
    }
    parts.count.on('pan', (args) => this.onPan(args as PanGestureEventData));
    parts.count.on('accessibilityIncrement', () => this.stepOnce(1));
    parts.count.on('accessibilityDecrement', () => this.stepOnce(-1));
    host.on('isEnabledChange', () => this.end());
    host.on('unloaded', () => {
      this.end();
      this.glide.jump();
    });
  }

  private stepOnce(direction: number): void {
    if (this.owner || !this.host.isEnabled) return;
    this.counter.step(direction);
    this.counter.commit();
  }

  /** A tap may be reported before or after its touch lifts. */
  private onTap(key: View, direction: number): void {
    const endsHold = Date.now() < this.ignoresTapUntilMs;
    if (this.owner === key) this.end();
    if (this.owner) return;
    this.ignoresTapUntilMs = 0;
    if (!endsHold) this.stepOnce(direction);
  }

  private onTouch(key: View, direction: number, args: TouchGestureEventData): void {
    if (args.action === TouchAction.down && !this.owner) {
      this.owner = key;
      this.ignoresTapUntilMs = 0;
      this.repeat(FIRST_REPEAT_MS, REPEAT_RATIO, () => {
        this.ignoresTapUntilMs = Infinity;
        return this.counter.step(direction);
      });
    }
    const isLastUp = args.action === TouchAction.up && args.getPointerCount() === 1;
    if (this.owner === key && (isLastUp || args.action === TouchAction.cancel)) this.end();
  }

  private onPan({ state, deltaX }: PanGestureEventData): void {
    const { count, sign } = this.parts;
    if (state === GestureStateTypes.began) this.owner ??= count;
    if (this.owner !== count || state === GestureStateTypes.began) return;
    if (state !== GestureStateTypes.changed) return this.end();

    const reach = this.host.getActualSize().width * REACH_SHARE;
    this.glide.jump(new Map([[count, clamp(deltaX, -reach, reach)]]));
    const direction = Math.abs(deltaX) > DEAD_ZONE_DIP ? Math.sign(deltaX) * sign : 0;
    if (direction === this.dragDirection) return;
    this.dragDirection = direction;
    clearTimeout(this.timer);
    const step = (): boolean => this.counter.step(direction);
    if (direction !== 0 && step()) this.repeat(DRAG_REPEAT_MS, 1, step);
  }

  private repeat(waitMs: number, ratio: number, step: () => boolean): void {
    this.timer = setTimeout(() => {
      if (step()) this.repeat(Math.max(waitMs * ratio, FASTEST_REPEAT_MS), ratio, step);
    }, waitMs);
  }

  private end(): void {
    const { owner } = this;
    if (!owner) return;
    clearTimeout(this.timer);
    this.owner = undefined;
    this.dragDirection = 0;
    if (this.ignoresTapUntilMs === Infinity) this.ignoresTapUntilMs = Date.now() + TAP_AFTER_HOLD_MS;
    if (owner === this.parts.count)
      void this.glide.to(new Map([[owner, 0]]), CoreTypes.AnimationCurve.cubicBezier(0, 0.405, 0, 1.285));
    this.counter.commit();
  }
}
