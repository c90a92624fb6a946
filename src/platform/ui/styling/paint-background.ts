/** Paints a view's background, borders, corners and shadows. */
import type { Background, LinearGradient } from '@nativescript/core';
import { cssString } from '../../../engine/dom.ts';
import { locatePicture } from '../../image-source/picture.ts';
import { DRAWS_CLASSIC, IS_IOS_LOOK } from '../../look/look.ts';
import { px } from '../core/view/box.ts';
import { colorCss, lengthsCss } from './css-values.ts';

type Declarations = Record<string, string>;

const SIDES = ['Top', 'Right', 'Bottom', 'Left'] as const;
const CORNERS = ['TopLeft', 'TopRight', 'BottomRight', 'BottomLeft'] as const;

export function gradientCss({ angle, colorStops }: LinearGradient): string {
  const stops = colorStops.map(
    ({ color, offset }) => colorCss(color) + (offset ? ` ${offset.value * 100}%` : ''),
  );
  return `linear-gradient(${angle}rad, ${stops.join(', ')})`;
}

function imageDeclarations({ image, size, position, repeat }: Background): Declarations {
  if (!image || image === 'none') return {};
  const placement = { 'background-position': lengthsCss(position ?? ''), 'background-repeat': repeat ?? '' };
  if (typeof image !== 'string') return { 'background-image': gradientCss(image) };

  const picture = locatePicture(/url\(\s*(['"]?)(.*?)\1\s*\)/.exec(image)?.[2] ?? image);
  if (!picture) return {};
  const source = `url(${cssString(picture.url)})`;
  return {
    ...placement,
    'background-image': `image-set(${source} ${picture.density}x)`,
    'background-size': lengthsCss(size ?? ''),
  };
}

function borderDeclarations(background: Background): Declarations {
  const declarations: Declarations = {};
  if (background.hasBorderWidth()) {
    declarations['border-width'] = SIDES.map((side) => px(background[`border${side}Width`])).join(' ');
    declarations['border-color'] = SIDES.map(
      (side) =>
        colorCss(background[`border${side}Color`]) ||
        (DRAWS_CLASSIC || __NSWEB_WIDGETS__.hasBlackBorders ? 'black' : 'transparent'),
    ).join(' ');
  }
  if (background.hasBorderRadius()) {
    declarations['border-radius'] = CORNERS.map((corner) => px(background[`border${corner}Radius`])).join(
      ' ',
    );
    if (background.cornerShape === 'squircle') declarations['corner-shape'] = 'squircle';
  }
  return declarations;
}

function shadowCss(background: Background, elevation: number | undefined): string {
  if (background.hasBoxShadows()) {
    return background
      .getBoxShadows()
      .map(({ inset, offsetX, offsetY, blurRadius, spreadRadius, color }) =>
        [
          inset ? 'inset' : '',
          ...[offsetX, offsetY, blurRadius, spreadRadius].map((length) => px(length || 0)),
          colorCss(color) || 'black',
        ].join(' '),
      )
      .join(', ');
  }
  // Android's elevation casts the shadow of the background, so a view without one has none.
  if (IS_IOS_LOOK || !elevation || !(background.color?.a || background.image)) return '';
  return `0 ${elevation / 2}px ${elevation}px rgb(0 0 0 / 0.2), 0 0 ${elevation / 2}px rgb(0 0 0 / 0.1)`;
}

const paintedOn = new WeakMap<HTMLElement, Declarations>();

/** Writes only what differs from the last painting of this element. */
export function paintBackground(
  element: HTMLElement,
  background: Background,
  elevation: number | undefined,
): void {
  const before = paintedOn.get(element) ?? {};
  const after: Declarations = {
    'background-color': colorCss(background.color),
    'box-shadow': shadowCss(background, elevation),
    ...imageDeclarations(background),
    ...borderDeclarations(background),
  };
  for (const name in { ...before, ...after }) {
    if ((before[name] ?? '') !== (after[name] ?? '')) element.style.setProperty(name, after[name] ?? '');
  }
  paintedOn.set(element, after);
}
