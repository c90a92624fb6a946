/** The web implementation of @nativescript-community/ui-popover. */
import type { View } from '@nativescript/core';
import { elementOf } from '../../../platform/ui/core/view/element.ts';
import { type AnyColor, cssColor } from '../../_shared/colors.ts';
import { numbered } from '../../_shared/enums.ts';
import { FADE, Panel } from '../../_shared/panel/panel.ts';
import { unhonouredOptions } from '../../_shared/unhonoured.ts';

export const HorizontalPosition = numbered('CENTER LEFT RIGHT ALIGN_LEFT ALIGN_RIGHT');
export const VerticalPosition = numbered('CENTER ABOVE BELOW ALIGN_TOP ALIGN_BOTTOM');

interface Options {
  anchor: View;
  horizPos?: number;
  vertPos?: number;
  x?: number;
  y?: number;
  transparent?: boolean;
  backgroundColor?: AnyColor;
  onDismiss?(): void;
}

/** Both enumerations run: centred, before, after, level with the start, level with the end. */
function startOf(
  position: number,
  from: number,
  to: number,
  length: number,
  offset = 0,
  screen = Infinity,
): string {
  const start = [(from + to - length) / 2, from - length, to, from, to - length][position] + offset;
  return `${Math.max(Math.min(start, screen - length), 0)}px`;
}

export function showPopover(view: View, options: Options): { close(): void } {
  unhonouredOptions('a popover', options, 'outsideTouchable');
  const { anchor, horizPos = HorizontalPosition.CENTER, vertPos = VerticalPosition.BELOW, x, y } = options;
  const { left, top, right, bottom } = elementOf(anchor)!.getBoundingClientRect();
  let isOpen = true;
  const close = (): void => {
    if (isOpen) void panel.close().then(() => options.onDismiss?.());
    isOpen = false;
  };
  const panel: Panel = new Panel(view, {
    className: `ns-popover ns-undimmed ${options.transparent ? 'ns-clear' : ''}`,
    entrance: FADE,
    onDismiss: close,
    place: ({ width, height }) =>
      Object.assign(panel.element.style, {
        left: startOf(horizPos, left, right, width, x, innerWidth),
        top: startOf(vertPos, top, bottom, height, y, innerHeight),
      }),
  }).open();
  panel.element.style.backgroundColor = cssColor(options.backgroundColor);
  return { close };
}
