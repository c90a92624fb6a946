/** The web implementation of @nstudio/nativescript-cardview. Its shadow is `elevation` on Android, and the `shadow` properties on iOS. */
import { CSSType } from '@nativescript/core';
import { IS_IOS_LOOK } from '../../../platform/look/look.ts';
import { elementOf } from '../../../platform/ui/core/view/element.ts';
import { type AnyColor, cssColor } from '../../_shared/colors.ts';
import { amount, colour, defineProperties, flag } from '../../_shared/properties.ts';
import { Card } from '../../_shared/surface/card.ts';

export class CardView extends Card {
  declare radius?: number;
  declare ripple: boolean;
  declare shadowRadius: number;
  declare shadowOffsetWidth: number;
  declare shadowOffsetHeight: number;
  declare shadowOpacity: number;
  declare shadowColor: AnyColor;

  protected override get shadow(): string {
    if (!IS_IOS_LOOK) return super.shadow;
    const color = `color-mix(in srgb, ${cssColor(this.shadowColor) || 'black'} ${this.shadowOpacity * 100}%, transparent)`;
    return `${this.shadowOffsetWidth}px ${this.shadowOffsetHeight}px ${2 * this.shadowRadius}px ${color}`;
  }

  protected override get hasInk(): boolean {
    return this.ripple && !IS_IOS_LOOK;
  }

  override paint(): void {
    super.paint();
    elementOf(this)?.style.setProperty('--ns-radius', `${this.radius ?? 2}px`);
  }
}
CSSType('CardView')(CardView);

defineProperties(
  CardView,
  {
    radius: amount(),
    ripple: flag(),
    shadowRadius: amount(1),
    shadowOffsetWidth: amount(0),
    shadowOffsetHeight: amount(2),
    shadowOpacity: amount(0.4),
    shadowColor: colour,
  },
  (view) => view.paint(),
);
