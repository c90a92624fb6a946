/** Slider: a real range input. `color` tints the thumb, and `backgroundColor` the part of the track before it. */
import type { Color } from '@nativescript/core';
import {
  maxValueProperty,
  minValueProperty,
  SliderBase,
  valueProperty,
} from '@nativescript/core/ui/slider/slider-common';
import { colorProperty } from '@nativescript/core/ui/styling/style-properties';
import { createElement } from '../../../engine/dom.ts';
import { DRAWS_ANDROID, DRAWS_IOS, IS_IOS_LOOK } from '../../look/look.ts';
import { pixels } from '../core/view/box.ts';
import { tint } from '../styling/control-colors.ts';
import { gradientCss } from '../styling/paint-background.ts';
import { onUserValue } from './touch.ts';
import './slider.css';

export * from '@nativescript/core/ui/slider/slider-common';

const WIDTH_DIP = 100;
const HEIGHT_DIP = DRAWS_ANDROID ? 18 : DRAWS_IOS ? 34 : 32;

export class Slider extends SliderBase {
  declare nativeViewProtected: HTMLInputElement;

  override createNativeView(): HTMLElement {
    const input = createElement('input', 'ns-view ns-slider');
    input.type = 'range';
    // Android's slider holds whole numbers.
    input.step = IS_IOS_LOOK ? 'any' : '1';
    onUserValue(
      input,
      (value) => (this.value = value),
      () => this.draw(),
    );
    return input;
  }

  override initNativeView(): void {
    super.initNativeView();
    this.draw();
  }

  override onMeasure(widthSpec: number, heightSpec: number): void {
    this._setContentSize(pixels(WIDTH_DIP), pixels(HEIGHT_DIP), widthSpec, heightSpec);
  }

  override _redrawNativeBackground(): void {
    const { image } = this.style.backgroundInternal;
    tint(this, 'track', this.style.backgroundColor);
    this.nativeViewProtected.style.backgroundImage =
      image && typeof image !== 'string' ? gradientCss(image) : '';
  }

  private draw(): void {
    const { minValue: min, maxValue: max, value, nativeViewProtected: input } = this;
    Object.assign(input, { min, max, value });
    input.style.setProperty('--ns-filled', `${(100 * (value - min)) / (max - min || 1)}%`);
  }

  [colorProperty.setNative](color: Color | undefined): void {
    tint(this, 'thumb', color);
  }

  [valueProperty.setNative](): void {
    this.draw();
  }

  [minValueProperty.setNative](): void {
    this.draw();
  }

  [maxValueProperty.setNative](): void {
    this.draw();
  }
}
