/** NativeScript's `clip-path` as CSS's. */
import type { ClipPathFunction } from '@nativescript/core/ui/styling/clip-path-function';
import type { Size } from '../../../engine/text/paragraph.ts';
import { lengthsCss } from './css-values.ts';

export function clipPathCss(path: string | ClipPathFunction | undefined, size: Size): string {
  if (!path || typeof path === 'string') return '';
  const rule = lengthsCss(path.rule.trim());
  if (path.shape !== 'circle') return `${path.shape}(${rule})`;
  // On devices a circle of 100% just fits the view, and its centre is given with y first.
  const [radius, , y = '50%', x = '50%'] = rule.split(/\s+/);
  const fitting = Math.min(size.width, size.height) / 2;
  return `circle(${radius.endsWith('%') ? `${(parseFloat(radius) / 100) * fitting}px` : radius} at ${x} ${y})`;
}
