/** The web implementation of @nativescript-community/ui-material-button. */
import { CSSType } from '@nativescript/core';
import { Button as CoreButton } from '../../../platform/ui/button/index.ts';
import type { TextDefaults } from '../../../platform/ui/text-base/index.ts';
import type { AnyColor } from '../../_shared/colors.ts';
import { amount, colour, defineProperties, defineStyles, plain } from '../../_shared/properties.ts';
import { paintIcon, paintInk, paintShadow, shadowAt } from '../../_shared/surface/surface.ts';
import { unhonouredProperties } from '../../_shared/unhonoured.ts';
import './button.css';

export class Button extends CoreButton {
  declare variant?: string;
  declare elevation?: number;
  declare rippleColor: AnyColor;
  declare src: unknown;
  declare imageSource: unknown;

  protected override get isStock(): boolean {
    return false;
  }

  override get textDefaults(): TextDefaults {
    const paddingX = this.src || this.imageSource ? (this.text ? 38 : 20) : 16;
    return {
      size: 14,
      weight: 500,
      paddingX: this.effectiveWidth < 0 ? paddingX : 0,
      paddingY: this.effectiveHeight < 0 ? 10 : 0,
    };
  }

  override onLoaded(): void {
    super.onLoaded();
    this.paint();
  }

  paint(): void {
    const element = this.nativeViewProtected;
    if (!element) return;
    const variant = (element.dataset.variant = this.variant ?? 'contained');
    element.classList.add('ns-material');
    element.classList.toggle('ns-icon-first', !!this.text);
    paintIcon(this, this.imageSource ?? this.src, true);
    paintInk(this, this.rippleColor);
    paintShadow(this, shadowAt(this.elevation ?? (variant === 'contained' ? 2 : 0)));
    this.requestLayout();
  }
}
CSSType('MDButton')(Button);

defineProperties(Button, { src: plain(), imageSource: plain() }, (view) => view.paint());
defineStyles(Button, { variant: plain(), elevation: amount(), rippleColor: colour }, (view) => view.paint());

unhonouredProperties(Button, 'Button', 'shape');
