/** Gives a dialog the colours that the app's stylesheets give to Label and Button. */
import type { Color } from '@nativescript/core';
import { getButtonColors, getLabelColor } from '@nativescript/core/ui/dialogs/dialogs-common';
import { DRAWS_IOS, IS_IOS_LOOK } from '../../look/look.ts';
import { colorCss } from '../styling/css-values.ts';

/** Of 255. A device's dialog may have another background than this one, on which the app's colour could be read. */
const MIN_BRIGHTNESS_GAP = 50;

export function paintDialog(form: HTMLElement): void {
  // The look's text is dark on a light dialog, and light on a dark one.
  const card = parseInt(getComputedStyle(form).color.split('(')[1]) < 128 ? 240 : 35;
  const paint = (selector: string, color: Color | undefined, ground?: Color): void => {
    if (
      !color ||
      Math.abs(color.getBrightness() - (ground?.a ? ground.getBrightness() : card)) < MIN_BRIGHTNESS_GAP
    )
      return;
    for (const { style } of form.querySelectorAll<HTMLElement>(selector)) {
      style.color = colorCss(color);
      style.backgroundColor = colorCss(ground);
    }
  };
  const { color, backgroundColor } = getButtonColors();
  const labelColor = getLabelColor();
  paint('h2, p', labelColor);
  if (DRAWS_IOS && labelColor)
    for (const text of form.querySelectorAll('h2, p')) text.classList.add('ns-attributed');
  if (IS_IOS_LOOK) paint('button:not(.ns-dialog-destructive)', color);
  else paint('.ns-dialog-buttons button', color, backgroundColor);
}
