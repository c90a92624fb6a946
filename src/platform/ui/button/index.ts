/** Button: a real `button`, so that the keyboard and screen readers can work it. */
import { AccessibilityRole } from '@nativescript/core/accessibility';
import { Length } from '@nativescript/core/ui/styling/length-shared';
import { zIndexProperty } from '@nativescript/core/ui/styling/style-properties';
import { createElement } from '../../../engine/dom.ts';
import { setRipple } from '../../../engine/ripple.ts';
import { DRAWS_ANDROID, DRAWS_CLASSIC, DRAWS_IOS, IS_IOS_LOOK } from '../../look/look.ts';
import { ControlStateChangeListener } from '../core/control-state-change/index.ts';
import { CSSType, PseudoClassHandler } from '../core/view/index.ts';
import type { TextDefaults } from '../text-base/index.ts';
import { StaticText } from '../text-base/static-text.ts';
import { classicDefaults, fitPill, noteRoom } from './classic.ts';
import { clickOnSlowPress } from './press.ts';
import './button.css';

const DEFAULTS: TextDefaults = DRAWS_ANDROID
  ? {
      size: 14,
      weight: 500,
      paddingX: 12,
      paddingY: 10,
      minWidth: 88,
      minHeight: 48,
      wraps: true,
      isInCapitals: __NSWEB_WIDGETS__.hasCapitalButtons,
    }
  : { size: 15, paddingY: 6, minWidth: 30 };
/** Once UIKit's button has insets of the app's own, it has none of its own. */
const INSET_DEFAULTS: TextDefaults = { size: 15 };

export class Button extends StaticText {
  static tapEvent = 'tap';
  private stopSlowPresses?: () => void;
  private states?: ControlStateChangeListener;

  constructor() {
    super();
    this.accessibilityRole = AccessibilityRole.Button;
  }

  override get textDefaults(): TextDefaults {
    if (DRAWS_CLASSIC) return classicDefaults(this);
    const { style } = this;
    const hasInsets = (): boolean =>
      [style.paddingLeft, style.paddingTop, style.paddingRight, style.paddingBottom].some(
        (side) => Length.toDevicePixels(side, 0) > 0,
      );
    return DRAWS_IOS && hasInsets() ? INSET_DEFAULTS : DEFAULTS;
  }

  /** False for a plugin's button that draws a shape of its own. */
  protected get isStock(): boolean {
    return true;
  }

  override measure(widthSpec: number, heightSpec: number): void {
    if (DRAWS_CLASSIC) noteRoom(this, widthSpec);
    super.measure(widthSpec, heightSpec);
  }

  override onLayout(left: number, top: number, right: number, bottom: number): void {
    super.onLayout(left, top, right, bottom);
    if (DRAWS_CLASSIC) fitPill(this);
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
    if (DRAWS_ANDROID && this.isStock) button.classList.add('ns-stock');
    if (DRAWS_IOS && __NSWEB_WIDGETS__.hasPlainButtonText) button.classList.add('ns-plain');
    if (!IS_IOS_LOOK) setRipple(button);
    button.addEventListener('click', () => this.notify({ eventName: Button.tapEvent, object: this }));
    return button;
  }

  override initNativeView(): void {
    super.initNativeView();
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
    if (DRAWS_ANDROID) this.paintElevation();
  }

  /** Either of these takes away the elevation that Android gives a button. */
  private paintElevation(): void {
    const isFlat = this.style.androidElevation !== undefined || zIndexProperty.isSet(this.style);
    this.nativeViewProtected.classList.toggle('ns-flat', isFlat);
  }

  [zIndexProperty.setNative](zIndex: number | undefined): void {
    this.nativeViewProtected.style.zIndex = zIndex ? String(Math.round(zIndex)) : '';
    if (DRAWS_ANDROID) this.paintElevation();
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
