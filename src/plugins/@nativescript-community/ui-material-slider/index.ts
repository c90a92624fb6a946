/** The web implementation of @nativescript-community/ui-material-slider. */
import { type Color, Slider as CoreSlider, CSSType } from '@nativescript/core';
import { elementOf } from '../../../platform/ui/core/view/element.ts';
import { tint } from '../../../platform/ui/styling/control-colors.ts';
import { amount, colour, defineStyles } from '../../_shared/properties.ts';
import { unhonouredProperties } from '../../_shared/unhonoured.ts';

export class Slider extends CoreSlider {
  declare thumbColor?: Color;
  declare trackFillColor?: Color;
  declare stepSize?: number;

  override onLoaded(): void {
    super.onLoaded();
    this.paint();
  }

  paint(): void {
    tint(this, 'thumb', this.thumbColor ?? this.color);
    tint(this, 'track', this.trackFillColor ?? this.color);
    if (this.stepSize) elementOf(this)?.setAttribute('step', String(this.stepSize));
  }
}
CSSType('MDSlider')(Slider);

defineStyles(Slider, { thumbColor: colour, trackFillColor: colour, stepSize: amount() }, (view) =>
  view.paint(),
);

unhonouredProperties(Slider, 'Slider', 'trackBackgroundColor');
