/** The web implementation of @nstudio/nativescript-checkbox. */
import { type Color, CSSType } from '@nativescript/core';
import { createElement } from '../../../engine/dom.ts';
import { IS_IOS_LOOK } from '../../../platform/look/look.ts';
import { type Box, pixels, px } from '../../../platform/ui/core/view/box.ts';
import { tint } from '../../../platform/ui/styling/control-colors.ts';
import type { TextDefaults } from '../../../platform/ui/text-base/index.ts';
import { StaticText } from '../../../platform/ui/text-base/static-text.ts';
import { lowerCased } from '../../_shared/enums.ts';
import { colour, defineProperties, defineStyles, flag, plain } from '../../_shared/properties.ts';
import './check-box.css';

export const BoxType = lowerCased('circle square');

const BOX_DIP = 32;

export class CheckBox extends StaticText {
  declare checked: boolean;
  declare boxType?: string;
  declare fillColor?: Color;
  declare tintColor?: Color;
  declare onCheckColor?: Color;

  override get textDefaults(): TextDefaults {
    return { size: IS_IOS_LOOK ? 17 : 14 };
  }

  override createNativeView(): HTMLElement {
    const button = Object.assign(createElement('button', 'ns-view ns-text ns-check-box'), {
      role: 'checkbox',
    });
    button.addEventListener('click', () => this.toggle());
    return button;
  }

  override onLoaded(): void {
    super.onLoaded();
    this.paint();
  }

  override _insets(): Box {
    const box = super._insets();
    return { ...box, left: box.left + pixels(BOX_DIP) };
  }

  override _setContentSize(width: number, height: number, widthSpec: number, heightSpec: number): void {
    super._setContentSize(width, Math.max(height, pixels(BOX_DIP)), widthSpec, heightSpec);
  }

  override onLayout(left: number, top: number, right: number, bottom: number): void {
    super.onLayout(left, top, right, bottom);
    const { style } = this.nativeViewProtected;
    style.paddingLeft = px(this.effectivePaddingLeft + pixels(BOX_DIP));
    style.setProperty('--ns-start', px(this.effectivePaddingLeft));
  }

  toggle(): void {
    this.checked = !this.checked;
  }

  paint(): void {
    const element = this.nativeViewProtected;
    if (!element) return;
    element.ariaChecked = String(!!this.checked);
    element.classList.toggle('ns-round', this.boxType === BoxType.circle);
    const colors = { fill: this.fillColor, box: this.tintColor ?? this.fillColor, tick: this.onCheckColor };
    for (const [part, color] of Object.entries(colors)) tint(this, part, color);
  }
}
CSSType('CheckBox')(CheckBox);

export const { checkedProperty } = defineProperties(
  CheckBox,
  { checked: flag(), boxType: plain(), tintColor: colour, onCheckColor: colour },
  (view) => view.paint(),
);
defineStyles(CheckBox, { fillColor: colour }, (view) => view.paint());
