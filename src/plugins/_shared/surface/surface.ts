/** What Material's surfaces have in common: a shadow for their height, ink for a press, and an icon. */
import { Color, ImageSource, type ViewBase } from '@nativescript/core';
import { cssString } from '../../../engine/dom.ts';
import { setRipple } from '../../../engine/ripple.ts';
import { locatePicture, type Picture } from '../../../platform/image-source/picture.ts';
import { elementOf } from '../../../platform/ui/core/view/element.ts';
import { type AnyColor, cssColor } from '../colors.ts';
import './surface.css';

export function shadowAt(elevation: number): string {
  return elevation > 0
    ? `0 ${elevation / 2}px ${elevation + 1}px rgb(0 0 0 / 0.24), 0 0 ${elevation / 2}px rgb(0 0 0 / 0.12)`
    : 'none';
}

/** A `box-shadow` of the app's own wins. */
export function paintShadow(view: ViewBase, shadow: string): void {
  elementOf(view)?.classList.add('ns-raised');
  elementOf(view)?.style.setProperty('--ns-shadow', shadow);
}

export function paintInk(view: ViewBase, color?: AnyColor, isOn = true): void {
  const element = elementOf(view);
  if (!element) return;
  setRipple(element, isOn);
  element.style.setProperty('--ns-ink', cssColor(color));
  element.style.setProperty('--ns-ink-opacity', color ? '0.3' : '');
}

/** A path, a resource, a `font://` glyph or an ImageSource. */
export function pictureOf(source: unknown, view: ViewBase): Picture | undefined {
  if (typeof source !== 'string')
    return (source as { getNativeSource?(): Picture } | undefined)?.getNativeSource?.();
  if (!source.startsWith('font://')) return source ? locatePicture(source) : undefined;
  return pictureOf(
    ImageSource.fromFontIconCodeSync(
      source.slice('font://'.length),
      view.style.fontInternal!,
      view.style.color ?? new Color('white'),
    ),
    view,
  );
}

export function paintIcon(view: ViewBase, source: unknown, isTinted: boolean): void {
  const element = elementOf(view);
  if (!element) return;
  const picture = pictureOf(source, view);
  element.classList.toggle('ns-has-icon', !!picture);
  element.classList.toggle('ns-tints-icon', isTinted);
  element.style.setProperty('--ns-icon', picture ? `url(${cssString(picture.url)})` : '');
}
