/** A raised surface with round corners. */
import { ContentView, GestureTypes } from '@nativescript/core';
import { elementOf } from '../../../platform/ui/core/view/element.ts';
import type { AnyColor } from '../colors.ts';
import { amount, colour, defineStyles } from '../properties.ts';
import { paintInk, paintShadow, shadowAt } from './surface.ts';

const ELEVATION_DIP = 2;

export class Card extends ContentView {
  declare elevation?: number;
  declare rippleColor: AnyColor;

  protected get shadow(): string {
    return shadowAt(this.elevation ?? ELEVATION_DIP);
  }

  protected get hasInk(): boolean {
    return !!this.rippleColor || !!this.getGestureObservers(GestureTypes.tap)?.length;
  }

  override onLoaded(): void {
    super.onLoaded();
    this.paint();
  }

  paint(): void {
    elementOf(this)?.classList.add('ns-card');
    paintShadow(this, this.shadow);
    paintInk(this, this.rippleColor, this.hasInk);
  }
}

defineStyles(Card, { elevation: amount(), rippleColor: colour }, (view) => view.paint());
