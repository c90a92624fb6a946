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
import { unhonouredProperties } from '../../_shared/unhonoured.ts';
import './check-box.css';

export const BoxType = lowerCased('circle square');

const BOX_DIP = 32;

export class CheckBox extends StaticText {
  declare checked: boolean;
  declare boxType?: string;
  declare fillColor?: Color;
  declare tintColor?: Color;
  declare onCheckColor?: Color;
  declare checkPadding?: string | number;

  /** On Android a round one is a radio button, which a tap does not clear. */
  private get isRadio(): boolean {
    return this.boxType === BoxType.circle && !IS_IOS_LOOK;
  }

  /** Android's, in device pixels. The left one lies between the box and the text. */
  private get ownPadding(): Box {
    const given = IS_IOS_LOOK
      ? []
      : String(this.checkPadding ?? '')
          .split(',')
          .map((side) => parseInt(side) || 0);
    const [left = 0, top = left, right = left, bottom = top] = given;
    return { left, top, right, bottom };
  }

  override get textDefaults(): TextDefaults {
    return { size: IS_IOS_LOOK ? 17 : 14 };
  }

  override createNativeView(): HTMLElement {
    const button = createElement('button', 'ns-view ns-text ns-check-box');
    button.addEventListener('click', () => this.toggle());
    return button;
  }

  override onLoaded(): void {
    super.onLoaded();
    this.paint();
  }

  override _insets(): Box {
    const [box, { left, top, right, bottom }] = [super._insets(), this.ownPadding];
    return {
      left: box.left + left + pixels(BOX_DIP),
      top: box.top + top,
      right: box.right + right,
      bottom: box.bottom + bottom,
    };
  }

  override _setContentSize(width: number, height: number, widthSpec: number, heightSpec: number): void {
    super._setContentSize(width, Math.max(height, pixels(BOX_DIP)), widthSpec, heightSpec);
  }

  override onLayout(left: number, top: number, right: number, bottom: number): void {
    super.onLayout(left, top, right, bottom);
    const { style } = this.nativeViewProtected;
    style.paddingLeft = px(this.effectivePaddingLeft + this.ownPadding.left + pixels(BOX_DIP));
    style.setProperty('--ns-start', px(this.effectivePaddingLeft));
  }

  toggle(): void {
    this.checked = this.isRadio || !this.checked;
  }

  paint(): void {
    const element = this.nativeViewProtected;
    if (!element) return;
    element.role = this.isRadio ? 'radio' : 'checkbox';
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
defineProperties(CheckBox, { checkPadding: plain() }, (view) => view.requestLayout());
unhonouredProperties(
  CheckBox,
  'CheckBox',
  'checkStyle checkPaddingLeft checkPaddingTop checkPaddingRight checkPaddingBottom',
);
defineStyles(CheckBox, { fillColor: colour }, (view) => view.paint());
