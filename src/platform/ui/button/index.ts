/** Button: a real `button`, so that the keyboard and screen readers can work it. */
import { AccessibilityRole } from '@nativescript/core/accessibility';
import { createElement } from '../../../engine/dom.ts';
import { setRipple } from '../../../engine/ripple.ts';
import { IS_IOS_LOOK } from '../../look/look.ts';
import { layout } from '../../utils/layout-helper/index.ts';
import { ControlStateChangeListener } from '../core/control-state-change/index.ts';
import { CSSType, PseudoClassHandler } from '../core/view/index.ts';
import type { TextDefaults } from '../text-base/index.ts';
import { StaticText } from '../text-base/static-text.ts';
import { clickOnSlowPress } from './press.ts';
import './button.css';

const DEFAULTS: TextDefaults = IS_IOS_LOOK
  ? { size: 17, paddingY: 6 }
  : { size: 14, weight: 500, paddingX: 24, paddingY: 16, wraps: true };
/** In a button that is stretched, more padding would not show, and would only make the text wrap sooner. */
const STRETCHED_PADDING_DIP = IS_IOS_LOOK ? 0 : 8;
/** Android's button is at least this wide, so it fills any less room as if it were stretched. */
const NARROW_ROOM_DIP = IS_IOS_LOOK ? 0 : 88;
/** With less, the pill's ends would cut the text. */
const PILL_PADDING_DIP = 6;

export class Button extends StaticText {
  static tapEvent = 'tap';
  private stopSlowPresses?: () => void;
  private states?: ControlStateChangeListener;

  private isStretched = false;
  private hugsText = false;

  constructor() {
    super();
    this.accessibilityRole = AccessibilityRole.Button;
  }

  override get textDefaults(): TextDefaults {
    // The default padding makes room around the text. In a button of a given size, it would only crowd the text out.
    const { paddingX, paddingY } = DEFAULTS;
    return {
      ...DEFAULTS,
      paddingX: this.effectiveWidth >= 0 ? 0 : this.isStretched ? STRETCHED_PADDING_DIP : paddingX,
      paddingY: this.effectiveHeight < 0 ? paddingY : 0,
    };
  }

  override measure(widthSpec: number, heightSpec: number): void {
    const mode = layout.getMeasureSpecMode(widthSpec);
    const room = layout.toDeviceIndependentPixels(layout.getMeasureSpecSize(widthSpec));
    this.isStretched = mode === layout.EXACTLY || (mode === layout.AT_MOST && room < NARROW_ROOM_DIP);
    super.measure(widthSpec, heightSpec);
  }

  override onLayout(left: number, top: number, right: number, bottom: number): void {
    super.onLayout(left, top, right, bottom);
    const padding = Math.min(this.effectivePaddingLeft, this.effectivePaddingRight);
    const hugsText =
      !this.isStretched && this.effectiveWidth < 0 && padding < layout.toDevicePixels(PILL_PADDING_DIP);
    if (hugsText !== this.hugsText) this.nativeViewProtected.classList.toggle('ns-hugging', hugsText);
    this.hugsText = hugsText;
  }

  private get hasOwnShape(): boolean {
    const background = this.style.backgroundInternal;
    return (
      background.hasBorderWidth() ||
      background.hasBorderRadius() ||
      background.hasBoxShadows() ||
      !!background.image
    );
  }

  override createNativeView(): HTMLElement {
    const button = createElement('button', 'ns-view ns-text ns-button');
    button.type = 'button';
    if (!IS_IOS_LOOK) setRipple(button);
    button.addEventListener('click', () => this.notify({ eventName: Button.tapEvent, object: this }));
    return button;
  }

  override initNativeView(): void {
    super.initNativeView();
    this.hugsText = false;
    this.stopSlowPresses = clickOnSlowPress(this.nativeViewProtected);
  }

  override disposeNativeView(): void {
    this.stopSlowPresses?.();
    this.states?.stop();
    this.states = undefined;
    super.disposeNativeView();
  }

  /** Called when a stylesheet first asks about a state. It asks anew as classes change, in mid-press too. */
  _watchStates(): void {
    if (this.states || !this.nativeViewProtected) return;
    this.states = new ControlStateChangeListener(
      this.nativeViewProtected,
      ['highlighted', 'focus'],
      (state, isOn) => (isOn ? this._addVisualState(state) : this._removeVisualState(state)),
    );
    this.states.start();
  }

  override _redrawNativeBackground(value: unknown): void {
    super._redrawNativeBackground(value);
    this.nativeViewProtected.classList.toggle('ns-own-shape', this.hasOwnShape);
  }
}

CSSType('Button')(Button);
PseudoClassHandler(
  'normal',
  'highlighted',
  'pressed',
  'active',
  'focus',
)(Button.prototype, '_watchStates', {});
