/** The small pictures on bars: from `res://`, `~/` or `font://`, or an outline of nsweb's own. */
import type { Font } from '@nativescript/core';
import { createElement, cssString } from '../../../engine/dom.ts';
import { reportAbsent } from '../../absent/report.ts';
import { findAsset } from '../../assets/assets.ts';
import { locatePicture } from '../../image-source/picture.ts';
import { fontCss } from '../styling/font.ts';
import './icon.css';

export const ICON_SIZE_DIP = 24;
const TAB_GLYPH_DIP = 22;

/** Plain data, so that a bar can tell whether it has anything new to draw. */
export type Icon = { outline: string } | { glyph: string; font: string } | { url: string; isTinted: boolean };

/** A tinted picture keeps its shape alone, and takes the colour of the text. */
export function findIcon(
  source: string | undefined,
  font: Font | undefined,
  isTinted: boolean,
): Icon | undefined {
  if (!source) return undefined;
  if (source.startsWith('font://'))
    return {
      glyph: source.slice('font://'.length),
      font: fontCss(font, { size: ICON_SIZE_DIP, isIcon: true }),
    };
  if (source.startsWith('sys://') && !findAsset(source))
    return void reportAbsent(`The system image ${source}`, 'Give it a web: attribute.');
  const picture = locatePicture(source);
  return picture && { url: picture.url, isTinted: isTinted || source.startsWith('sys://') };
}

function drawOutline(outline: string): Element {
  const [svg, path] = ['svg', 'path'].map((tag) =>
    document.createElementNS('http://www.w3.org/2000/svg', tag),
  );
  svg.setAttribute('class', 'ns-icon');
  svg.setAttribute('viewBox', '0 0 24 24');
  path.setAttribute('d', outline);
  svg.append(path);
  return svg;
}

function drawIcon(icon: Icon): Element {
  if ('outline' in icon) return drawOutline(icon.outline);
  const element = createElement('span', 'ns-icon');
  element.ariaHidden = 'true';
  if ('glyph' in icon) {
    element.textContent = icon.glyph;
    element.style.font = icon.font;
  } else {
    element.style[icon.isTinted ? 'maskImage' : 'backgroundImage'] = `url(${cssString(icon.url)})`;
    if (icon.isTinted) element.style.backgroundColor = 'currentcolor';
  }
  return element;
}

/** A tab's icon has one size, whatever its font's is. */
export function findTabIcon(
  source: string | undefined,
  font: Font | undefined,
  isTinted: boolean,
): Icon | undefined {
  return findIcon(source, font?.withFontSize(TAB_GLYPH_DIP), isTinted);
}

const drawn = new WeakMap<HTMLElement, string>();

/** Fills a bar's button with an icon and a caption, unless it shows just those already. */
export function drawFace(button: HTMLElement, icon: Icon | undefined, caption: string): void {
  const face = JSON.stringify([icon, caption]);
  if (drawn.get(button) === face) return;
  drawn.set(button, face);
  button.replaceChildren(...(icon ? [drawIcon(icon)] : []));
  if (caption) button.appendChild(createElement('span', 'ns-caption')).textContent = caption;
}
