/** Draws the glyph of a `font://` source. */
import type { Color, Font } from '@nativescript/core';
import { fontExtent, textWidth } from '../../engine/text/font-metrics.ts';
import { SCALE } from '../platform/screen/index.ts';
import { colorCss } from '../ui/styling/css-values.ts';
import { fontCss } from '../ui/styling/font.ts';
import { type Picture, pictureOfCanvas } from './picture.ts';

const DEFAULT_SIZE_DIP = 24;
/** Icons are often shown larger than their font size. */
const OVERSAMPLING = 3;

export function drawFontIcon(glyph: string, font: Font | undefined, color: Color | undefined): Picture {
  const css = fontCss(font, { size: DEFAULT_SIZE_DIP, isIcon: true });
  const { ascent, descent } = fontExtent(css);
  const density = Math.max(SCALE, OVERSAMPLING);
  const canvas = document.createElement('canvas');
  canvas.width = Math.max(1, Math.ceil(textWidth(glyph, css) * density));
  canvas.height = Math.max(1, Math.ceil((ascent + descent) * density));

  const context = canvas.getContext('2d')!;
  context.scale(density, density);
  context.font = css;
  context.fillStyle = colorCss(color) || 'black';
  context.fillText(glyph, 0, ascent);
  // Only a face that the document asked for announces its arrival, upon which the icon is drawn again.
  document.fonts.load(css, glyph).catch(() => {});
  return pictureOfCanvas(canvas, density);
}
