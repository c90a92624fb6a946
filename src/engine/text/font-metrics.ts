/** Measures fonts and unbroken runs of text on a canvas, which unlike the DOM forces no reflow. */
import { faceOf, forgetFaces, trackingOf } from './faces.ts';

/** Distances from the baseline, in CSS pixels. */
export interface Extent {
  ascent: number;
  descent: number;
}

/** Enough for many screens of labels; a long list of unique texts must not grow the cache without end. */
const MAX_CACHED_WIDTHS = 4000;

const extents = new Map<string, Extent>();
const widths = new Map<string, number>();
let context: OffscreenCanvasRenderingContext2D | undefined;
let currentFont = '';

function measure(text: string, font: string, letterSpacing = 0): TextMetrics {
  context ??= new OffscreenCanvas(1, 1).getContext('2d')!;
  if (currentFont !== font) context.font = currentFont = font;
  context.letterSpacing = `${letterSpacing}px`;
  return context.measureText(text);
}

export function fontExtent(font: string): Extent {
  let extent = faceOf(font) ?? extents.get(font);
  if (!extent) {
    const metrics = measure('x', font);
    extent = {
      ascent: Math.round(metrics.fontBoundingBoxAscent),
      descent: Math.round(metrics.fontBoundingBoxDescent),
    };
    extents.set(font, extent);
  }
  return extent;
}

/** How far the ink reaches past the font's ascent or descent, as Arabic and emoji from a fallback font do. */
export function inkOverflow(text: string, font: string): number {
  const { ascent, descent } = fontExtent(font);
  const ink = measure(text, font);
  return Math.ceil(Math.max(0, ink.actualBoundingBoxAscent - ascent, ink.actualBoundingBoxDescent - descent));
}

export function textWidth(text: string, font: string, letterSpacing = trackingOf(font)): number {
  const key = `${font}|${letterSpacing}|${text}`;
  let width = widths.get(key);
  if (width === undefined) {
    if (widths.size >= MAX_CACHED_WIDTHS) widths.clear();
    width = measure(text, font, letterSpacing).width;
    widths.set(key, width);
  }
  return width;
}

export function forgetFontMetrics(): void {
  forgetFaces();
  extents.clear();
  widths.clear();
  // A canvas keeps the faces that it resolved when its font was set.
  context = undefined;
  currentFont = '';
}
