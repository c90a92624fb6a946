/** What the three shadow plugins have in common, since each was made from the last. */
import type { View } from '@nativescript/core';
import { elementOf } from '../../../platform/ui/core/view/element.ts';
import { cssColor } from '../colors.ts';
import { named } from '../enums.ts';
import { paintShadow, shadowAt } from './surface.ts';

export const ShapeEnum = named('RECTANGLE OVAL RING LINE');

/** Material's heights, in dips. */
export const Elevation = {
  SWITCH: 1,
  CARD_RESTING: 2,
  RAISED_BUTTON_RESTING: 2,
  SEARCH_BAR_RESTING: 2,
  REFRESH_INDICADOR: 3,
  SEARCH_BAR_SCROLLED: 3,
  APPBAR: 4,
  FAB_RESTING: 6,
  SNACKBAR: 6,
  BOTTOM_NAVIGATION_BAR: 8,
  MENU: 8,
  CARD_PICKED_UP: 8,
  RAISED_BUTTON_PRESSED: 8,
  SUBMENU_LEVEL1: 9,
  SUBMENU_LEVEL2: 10,
  SUBMENU_LEVEL3: 11,
  SUBMENU_LEVEL4: 12,
  SUBMENU_LEVEL5: 13,
  FAB_PRESSED: 12,
  NAV_DRAWER: 16,
  RIGHT_DRAWER: 16,
  MODAL_BOTTOM_SHEET: 16,
  DIALOG: 24,
  PICKER: 24,
};

export interface ShadowData {
  elevation?: number | string;
  shape?: string;
  bgcolor?: string;
  cornerRadius?: number | string;
}

export const Shadow = {
  apply(view: View, given: ShadowData | number | string | undefined): void {
    const { elevation, shape, bgcolor, cornerRadius } =
      typeof given === 'object' && given ? given : ({ elevation: given } as ShadowData);
    const paint = (): void => {
      paintShadow(view, shadowAt(Number(elevation)));
      const { style } = elementOf(view)!;
      if (bgcolor) style.backgroundColor = cssColor(bgcolor);
      if (shape === ShapeEnum.OVAL || cornerRadius)
        style.borderRadius = shape === ShapeEnum.OVAL ? '50%' : `${Number(cornerRadius)}px`;
    };
    if (view.isLoaded) paint();
    else view.once('loaded', paint);
  },
};
