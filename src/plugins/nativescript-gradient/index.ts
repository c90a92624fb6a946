/** The web implementation of nativescript-gradient. */
import { StackLayout } from '@nativescript/core';
import { named } from '../_shared/enums.ts';
import { defineProperties, plain } from '../_shared/properties.ts';

const TOWARDS = named(
  'TO_BOTTOM TO_TOP TO_RIGHT TO_LEFT TO_BOTTOM_LEFT TO_TOP_LEFT TO_BOTTOM_RIGHT TO_TOP_RIGHT',
  (name) => name.toLowerCase().replaceAll('_', ' '),
);

export const GradientDirection = {
  ...TOWARDS,
  // Other names that apps use.
  LEFT_TO_RIGHT: TOWARDS.TO_RIGHT,
  RIGHT_TO_LEFT: TOWARDS.TO_LEFT,
  TOP_TO_BOTTOM: TOWARDS.TO_BOTTOM,
  BOTTOM_TO_TOP: TOWARDS.TO_TOP,
};

export class Gradient extends StackLayout {
  declare colors?: string;
  /** The plugin's is the gradient's, and takes the place of core's direction of text. */
  private towards = GradientDirection.TOP_TO_BOTTOM;

  updateColors(colors: string | unknown[]): void {
    this.colors = String(colors);
  }

  updateDirection(direction: string): void {
    const wanted = String(direction).trim().toLowerCase();
    if (Object.values(TOWARDS).includes(wanted)) this.towards = wanted;
    this.paint();
  }

  paint(): void {
    if (this.colors) this.style.backgroundImage = `linear-gradient(${this.towards}, ${this.colors})`;
  }
}

defineProperties(Gradient, { colors: plain() }, (view) => view.paint());
Object.defineProperty(Gradient.prototype, 'direction', {
  get(this: Gradient): unknown {
    return this.style.direction;
  },
  set(this: Gradient, direction: string) {
    this.updateDirection(direction);
  },
});
