/** The web implementation of @nativescript-community/ui-material-switch. */
import { type Color, Switch as CoreSwitch, CSSType } from '@nativescript/core';
import { tint } from '../../../platform/ui/styling/control-colors.ts';
import { colour, defineStyles } from '../../_shared/properties.ts';

export class Switch extends CoreSwitch {
  declare onBackgroundColor?: Color;

  override _redrawNativeBackground(): void {
    tint(this, 'track', this.onBackgroundColor ?? this.style.backgroundColor);
  }
}
CSSType('MDSwitch')(Switch);

defineStyles(Switch, { onBackgroundColor: colour }, (view) => view._redrawNativeBackground());
