/** The web implementation of @nativescript-community/ui-material-ripple. */
import { CSSType, StackLayout } from '@nativescript/core';
import type { AnyColor } from '../../_shared/colors.ts';
import { colour, defineStyles } from '../../_shared/properties.ts';
import { paintInk } from '../../_shared/surface/surface.ts';

export class Ripple extends StackLayout {
  declare rippleColor: AnyColor;

  override initNativeView(): void {
    super.initNativeView();
    paintInk(this, this.rippleColor);
  }
}
CSSType('MDRipple')(Ripple);

defineStyles(Ripple, { rippleColor: colour }, (view) => paintInk(view, view.rippleColor));
