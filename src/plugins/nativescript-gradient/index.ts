/** The web implementation of nativescript-gradient. */
import { StackLayout } from '@nativescript/core';
import { defineProperties, plain } from '../_shared/properties.ts';

export const GradientDirection = {
  LEFT_TO_RIGHT: 'to right',
  RIGHT_TO_LEFT: 'to left',
  TOP_TO_BOTTOM: 'to bottom',
  BOTTOM_TO_TOP: 'to top',
};

export class Gradient extends StackLayout {
  declare colors?: string;
  /** The plugin's is the gradient's, and takes the place of core's direction of text. */
  private towards = GradientDirection.TOP_TO_BOTTOM;

  updateColors(colors: string | unknown[]): void {
    this.colors = String(colors);
  }

  updateDirection(direction: string): void {
    this.towards = direction;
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
