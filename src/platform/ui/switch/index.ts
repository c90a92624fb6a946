/** Switch: `color` tints the thumb, `backgroundColor` the track while on, and `offBackgroundColor` while off. */
import type { Color } from '@nativescript/core';
import { colorProperty } from '@nativescript/core/ui/styling/style-properties';
import {
  checkedProperty,
  offBackgroundColorProperty,
  SwitchBase,
} from '@nativescript/core/ui/switch/switch-common';
import { createElement } from '../../../engine/dom.ts';
import { DRAWS_ANDROID, DRAWS_IOS } from '../../look/look.ts';
import { pixels } from '../core/view/box.ts';
import { tint } from '../styling/control-colors.ts';
import { letSlide } from './slide.ts';
import './switch.css';

export * from '@nativescript/core/ui/switch/switch-common';

const WIDTH_DIP = DRAWS_ANDROID ? 47 : DRAWS_IOS ? 51 : 52;
const HEIGHT_DIP = DRAWS_ANDROID ? 27 : DRAWS_IOS ? 31 : 32;

export class Switch extends SwitchBase {
  declare nativeViewProtected: HTMLElement;

  override createNativeView(): HTMLElement {
    const button = createElement('button', 'ns-view ns-switch');
    button.role = 'switch';
    button.ariaChecked = 'false';
    button.addEventListener('click', () => (this.checked = !this.checked));
    letSlide(button, this);
    return button;
  }

  override onMeasure(widthSpec: number, heightSpec: number): void {
    this._setContentSize(pixels(WIDTH_DIP), pixels(HEIGHT_DIP), widthSpec, heightSpec);
  }

  override _redrawNativeBackground(): void {
    tint(this, 'track', this.style.backgroundColor);
  }

  [checkedProperty.setNative](isChecked: boolean): void {
    this.nativeViewProtected.ariaChecked = String(!!isChecked);
  }

  [colorProperty.setNative](color: Color | undefined): void {
    tint(this, 'thumb', color);
  }

  [offBackgroundColorProperty.setNative](color: Color | undefined): void {
    tint(this, 'track-off', color);
  }
}
