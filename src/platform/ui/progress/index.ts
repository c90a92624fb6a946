/** Progress: `color` tints the part that is done, and `backgroundColor` the rest. */
import type { Color } from '@nativescript/core';
import {
  maxValueProperty,
  ProgressBase,
  valueProperty,
} from '@nativescript/core/ui/progress/progress-common';
import { colorProperty } from '@nativescript/core/ui/styling/style-properties';
import { createElement } from '../../../engine/dom.ts';
import { DRAWS_ANDROID } from '../../look/look.ts';
import { pixels } from '../core/view/box.ts';
import { tint } from '../styling/control-colors.ts';
import './progress.css';

export * from '@nativescript/core/ui/progress/progress-common';

const WIDTH_DIP = 100;
const HEIGHT_DIP = DRAWS_ANDROID ? 16 : 4;

export class Progress extends ProgressBase {
  declare nativeViewProtected: HTMLElement;

  override createNativeView(): HTMLElement {
    return Object.assign(createElement('div', 'ns-view ns-progress'), {
      role: 'progressbar',
      ariaValueNow: '0',
    });
  }

  override onMeasure(widthSpec: number, heightSpec: number): void {
    this._setContentSize(pixels(WIDTH_DIP), pixels(HEIGHT_DIP), widthSpec, heightSpec);
  }

  override _redrawNativeBackground(): void {
    tint(this, 'track', this.style.backgroundColor);
  }

  private draw(): void {
    const { value, maxValue, nativeViewProtected: bar } = this;
    bar.ariaValueNow = String(value);
    bar.ariaValueMax = String(maxValue);
    bar.style.setProperty('--ns-filled', `${(100 * value) / (maxValue || 1)}%`);
  }

  [colorProperty.setNative](color: Color | undefined): void {
    tint(this, 'done', color);
  }

  [valueProperty.setNative](): void {
    this.draw();
  }

  [maxValueProperty.setNative](): void {
    this.draw();
  }
}
