/** A count between a minus and a plus, which can be tapped, held or dragged. */
import {
  type Color,
  CSSType,
  GridLayout,
  type PropertyChangeData,
  Trace,
  unsetValue,
} from '@nativescript/core';
import { StepperInput } from './stepper-input.ts';
import { StepperParts } from './stepper-parts.ts';
import { isUnset } from './unset.ts';
import { addDecimals, clamp, type NumberRule, toNumber } from './values.ts';

export interface StepperChangeData extends PropertyChangeData {
  object: SnappingStepper;
  value: number;
  oldValue: number;
}

const DEFAULTS = { value: 50, min: 0, max: 100, step: 1 };
const RULES: Record<keyof typeof DEFAULTS, NumberRule> = {
  value: { wanted: 'a finite number', accepts: Number.isFinite },
  min: { wanted: 'a number, or -Infinity for no limit', accepts: (min) => min < Infinity },
  max: { wanted: 'a number, or Infinity for no limit', accepts: (max) => max > -Infinity },
  step: { wanted: 'a finite number above 0', accepts: (step) => step > 0 && step < Infinity },
};

/**
 * Markup and frameworks set properties one by one, in any order. So what was asked for is kept until the running
 * code is done, and only then are the limits checked and a value outside them given up.
 */
export class SnappingStepper extends GridLayout {
  static readonly valueChangeEvent = 'valueChange';

  private readonly asked = { ...DEFAULTS };
  /** The last limits that were in order. */
  private limits = { min: DEFAULTS.min, max: DEFAULTS.max };
  /** The count that a gesture has reached. It becomes the value when the gesture ends. */
  private draft?: number;
  private announced = DEFAULTS.value;
  private isReviewDue = false;
  private readonly parts = new StepperParts(this);

  constructor() {
    super();
    new StepperInput(this, this.parts, {
      step: (direction) => this.stepDraft(direction),
      commit: () => this.commit(),
    });
    this.show();
  }

  /** Always within the limits. Default: 50. */
  get value(): number {
    return this.within(this.asked.value);
  }

  set value(value: number) {
    this.ask('value', value);
    if (this.value === this.asked.value) this.announce();
  }

  /** Default: 0. */
  get min(): number {
    return this.asked.min;
  }

  set min(min: number) {
    this.ask('min', min);
  }

  /** Default: 100. */
  get max(): number {
    return this.asked.max;
  }

  set max(max: number) {
    this.ask('max', max);
  }

  /** Default: 1. */
  get step(): number {
    return this.asked.step;
  }

  set step(step: number) {
    this.ask('step', step);
  }

  /** The colour of the count's text. The keys take the stepper's own `color`. Default: white. */
  get countColor(): Color {
    return this.parts.count.color;
  }

  set countColor(color: Color | string) {
    this.parts.count.set('color', color ?? unsetValue);
  }

  /** Default: `#3c4fe0`. */
  get countBackgroundColor(): Color {
    return this.parts.count.style.backgroundColor;
  }

  set countBackgroundColor(color: Color | string) {
    this.parts.count.backgroundColor = color ?? unsetValue;
  }

  /** What a screen reader calls the minus. Default: `Decrease`. */
  get decreaseLabel(): string {
    return this.parts.minus.accessibilityLabel;
  }

  set decreaseLabel(label: string) {
    this.parts.minus.accessibilityLabel = isUnset(label) ? 'Decrease' : label;
  }

  /** What a screen reader calls the plus. Default: `Increase`. */
  get increaseLabel(): string {
    return this.parts.plus.accessibilityLabel;
  }

  set increaseLabel(label: string) {
    this.parts.plus.accessibilityLabel = isUnset(label) ? 'Increase' : label;
  }

  private within(value: number): number {
    return clamp(value, this.limits.min, this.limits.max);
  }

  private ask(name: keyof typeof DEFAULTS, given: unknown): void {
    this.asked[name] = isUnset(given)
      ? DEFAULTS[name]
      : toNumber(`SnappingStepper.${name}`, given, RULES[name]);
    if (name === 'value') this.draft = undefined;
    const { min, max } = this.asked;
    if (min <= max) this.limits = { min, max };
    this.show();
    if (this.isReviewDue) return;
    this.isReviewDue = true;
    void Promise.resolve().then(() => this.review());
  }

  private review(): void {
    this.isReviewDue = false;
    const { min, max, value } = this.asked;
    Object.assign(this.asked, this.limits, { value: this.value });
    // A two-way binding must hear that its value was clamped, even to what the stepper already had.
    this.announce(value !== this.value);
    if (min <= max) return;
    const error = new RangeError(
      `SnappingStepper.min (${min}) is above its max (${max}). Swap them, or change one.`,
    );
    // Out of this promise, whose rejection a device might not report.
    setTimeout(() => Trace.error(error));
  }

  private announce(isForced = false): void {
    const { value, announced: oldValue } = this;
    if (value === oldValue && !isForced) return;
    this.announced = value;
    this.notify({
      eventName: SnappingStepper.valueChangeEvent,
      object: this,
      propertyName: 'value',
      value,
      oldValue,
    });
  }

  private get shown(): number {
    return this.within(this.draft ?? this.asked.value);
  }

  private stepDraft(direction: number): boolean {
    this.draft = this.within(addDecimals(this.shown, direction * this.step));
    this.show();
    return this.draft !== (direction > 0 ? this.limits.max : this.limits.min);
  }

  private commit(): void {
    if (this.draft !== undefined) this.value = this.shown;
  }

  private show(): void {
    this.parts.show(this.shown, this.limits.min, this.limits.max);
  }
}

CSSType('SnappingStepper')(SnappingStepper);
