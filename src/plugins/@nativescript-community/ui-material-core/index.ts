/** The web implementation of @nativescript-community/ui-material-core: the theme, and Material's properties for every view. */
import { View } from '@nativescript/core';
import { type AnyColor, cssColor } from '../../_shared/colors.ts';
import { lowerCased } from '../../_shared/enums.ts';
import { unhonoured } from '../../_shared/unhonoured.ts';
import { amount, colour, defineStyles } from '../../_shared/properties.ts';
import { paintInk, paintShadow, shadowAt } from '../../_shared/surface/surface.ts';

export { toColor as getRippleColor } from '../../_shared/colors.ts';
export const CornerFamily = lowerCased('CUT ROUNDED');

/** The theme's colours, with the variable that the Material widgets read where there is one. */
const ROLES: Record<string, string | undefined> = {
  PrimaryColor: '--ns-material-primary',
  OnPrimaryColor: '--ns-material-on-primary',
  PrimaryColorVariant: undefined,
  SecondaryColor: undefined,
  AccentColor: undefined,
  SurfaceColor: undefined,
  OnSurfaceColor: undefined,
};

export class Themer {
  private readonly shapes = new Map<string, object>();

  constructor() {
    for (const [role, variable] of Object.entries(ROLES)) {
      let chosen: AnyColor;
      Object.assign(this, {
        [`get${role}`]: () => chosen,
        [`set${role}`]: (color: AnyColor) => {
          chosen = color;
          if (variable) document.documentElement.style.setProperty(variable, cssColor(color));
        },
      });
    }
  }

  createShape(key: string, shape: object): void {
    unhonoured("Material's shapes", 'Use border-radius.');
    this.shapes.set(key, shape);
  }

  getShape(key: string): object | undefined {
    return this.shapes.get(key);
  }
}

export const themer = new Themer();

/** On a device this prepares the native theme. */
export function install(): void {}

export function installMixins(): void {
  const type: { prototype: View & { elevation?: number; rippleColor?: AnyColor } } = View;
  defineStyles(type, { elevation: amount() }, (view) => paintShadow(view, shadowAt(view.elevation ?? 0)));
  defineStyles(type, { rippleColor: colour }, (view) => paintInk(view, view.rippleColor, !!view.rippleColor));
}
