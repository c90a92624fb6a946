/** The views inside a SnappingStepper: two keys and the count. */
import {
  AccessibilityLiveRegion,
  AccessibilityRole,
  AccessibilityState,
  Button,
  GridLayout,
  Label,
} from '@nativescript/core';
import { addDefaultStyle, DEFAULT_WIDTH_DIP } from './default-style.ts';

const SPENT_KEY_OPACITY = 0.35;

function createKey(sign: string, name: string): Button {
  const key = new Button();
  Object.assign(key, { text: sign, className: 'stepper-key', accessibilityLabel: name });
  // Not left to the stylesheet, where a theme's rule for every Button would win.
  Object.assign(key.style, {
    margin: 0,
    padding: 0,
    minWidth: 0,
    minHeight: 0,
    width: '100%',
    height: '100%',
    backgroundColor: 'transparent',
    androidElevation: 0,
  });
  return key;
}

export class StepperParts {
  readonly minus = createKey('−', 'Decrease');
  readonly plus = createKey('+', 'Increase');
  readonly count = new GridLayout();
  private readonly label = new Label();

  constructor(private readonly host: GridLayout) {
    addDefaultStyle();
    Object.assign(this.label, { textAlignment: 'center', verticalAlignment: 'middle', padding: '0 4' });
    Object.assign(this.count, {
      col: 1,
      className: 'stepper-count',
      accessible: true,
      accessibilityRole: AccessibilityRole.SpinButton,
      accessibilityLiveRegion: AccessibilityLiveRegion.Polite,
    });
    this.count.style.zIndex = 1;
    this.count.addChild(this.label);
    // The count has a third of the width, or what its text needs.
    host.columns = '*, auto, *';
    this.label.minWidth = DEFAULT_WIDTH_DIP / 3;
    host.on('layoutChanged', () => (this.label.minWidth = host.getActualSize().width / 3));
    for (const part of [this.minus, this.count, this.plus]) host.addChild(part);
    for (const name of ['isEnabledChange', 'accessibilityLabelChange']) host.on(name, this.followHost, this);
    host.style.on('directionChange', this.followHost, this);
    this.followHost();
  }

  /** 1 if the plus is on the right, else -1. */
  get sign(): number {
    return this.host.style.direction === 'rtl' ? -1 : 1;
  }

  show(value: number, min: number, max: number): void {
    this.label.text = this.count.accessibilityValue = String(value);
    // Not disabled outright, which would take the keyboard's focus from a key that has just met its limit.
    for (const key of [this.minus, this.plus]) {
      const isSpent = value === (key === this.plus ? max : min);
      key.opacity = isSpent ? SPENT_KEY_OPACITY : 1;
      key.accessibilityState = isSpent ? AccessibilityState.Disabled : undefined!;
    }
  }

  private followHost(): void {
    this.minus.col = 1 - this.sign;
    this.plus.col = 1 + this.sign;
    this.count.accessibilityLabel = this.host.accessibilityLabel || 'Count';
    for (const part of [this.minus, this.count, this.plus]) part.isEnabled = this.host.isEnabled;
  }
}
