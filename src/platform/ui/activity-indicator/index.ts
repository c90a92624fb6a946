/** ActivityIndicator: a spinner that keeps its place while it is not busy. */
import type { Color } from '@nativescript/core';
import {
  ActivityIndicatorBase,
  busyProperty,
  iosIndicatorViewStyleProperty,
} from '@nativescript/core/ui/activity-indicator/activity-indicator-common';
import { colorProperty } from '@nativescript/core/ui/styling/style-properties';
import { createElement } from '../../../engine/dom.ts';
import { IS_IOS_LOOK } from '../../look/look.ts';
import { pixels } from '../core/view/box.ts';
import { tint } from '../styling/control-colors.ts';
import './activity-indicator.css';

export * from '@nativescript/core/ui/activity-indicator/activity-indicator-common';

const SIZES_DIP = { android: 48, medium: 20, large: 37 };

export class ActivityIndicator extends ActivityIndicatorBase {
  declare nativeViewProtected: HTMLElement;

  override createNativeView(): HTMLElement {
    return createElement('div', 'ns-view ns-activity');
  }

  override onMeasure(widthSpec: number, heightSpec: number): void {
    const size =
      SIZES_DIP[!IS_IOS_LOOK ? 'android' : this.iosIndicatorViewStyle === 'large' ? 'large' : 'medium'];
    // Android's spinner grows with its view; iOS's does not.
    if (IS_IOS_LOOK) this.nativeViewProtected.style.setProperty('--ns-size', `${size}px`);
    this._setContentSize(pixels(size), pixels(size), widthSpec, heightSpec);
  }

  [busyProperty.setNative](isBusy: boolean): void {
    const spinner = Object.assign(createElement('div', 'ns-spinner'), {
      role: 'progressbar',
      ariaLabel: 'Busy',
    });
    this.nativeViewProtected.replaceChildren(...(isBusy ? [spinner] : []));
  }

  [colorProperty.setNative](color: Color | undefined): void {
    tint(this, 'spinner', color);
  }

  [iosIndicatorViewStyleProperty.setNative](): void {
    this.requestLayout();
  }
}
