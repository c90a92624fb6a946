/** The web implementation of @nstudio/nativescript-floatingactionbutton. */
import { CSSType } from '@nativescript/core';
import type { AnyColor } from '../../_shared/colors.ts';
import { FloatingButton } from '../../_shared/surface/floating-button.ts';

export class Fab extends FloatingButton {
  /** The first releases' name for it. */
  set backColor(color: AnyColor) {
    this.backgroundColor = color as string;
  }
}
CSSType('Fab')(Fab);

export { Fab as FAB };
