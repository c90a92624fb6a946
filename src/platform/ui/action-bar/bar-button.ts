/** The buttons of an ActionBar, and their widths. */
import { createElement, setAttribute } from '../../../engine/dom.ts';
import { textWidth } from '../../../engine/text/font-metrics.ts';
import { DEFAULT_FONT_FAMILY, DRAWS_ANDROID, IS_IOS_LOOK } from '../../look/look.ts';
import { drawFace, type Icon, ICON_SIZE_DIP } from '../icon/icon.ts';

export interface Face {
  icon?: Icon;
  caption: string;
  /** For screen readers, where the caption does not say it. */
  label?: string;
  /** Where it is not that of the icon and the caption. */
  widthDip?: number;
}

/** These two are in action-bar.css as well. */
const FONT = `${IS_IOS_LOOK ? '400 17px' : '500 14px'} ${DEFAULT_FONT_FAMILY}`;
const PADDING_DIP = IS_IOS_LOOK ? 9 : 12;
const MIN_WIDTH_DIP = DRAWS_ANDROID ? 48 : 0;

export function createBarButton(): HTMLButtonElement {
  const button = createElement('button', 'ns-bar-button');
  button.type = 'button';
  return button;
}

export function captionWidth(caption: string): number {
  return Math.ceil(textWidth(DRAWS_ANDROID ? caption.toUpperCase() : caption, FONT));
}

/** Returns the button's width in dips. */
export function drawBarButton(button: HTMLElement, { icon, caption, label, widthDip }: Face): number {
  drawFace(button, icon, caption);
  setAttribute(button, 'aria-label', label);
  // Only iOS's back button has both, and its chevron stands in the padding.
  const iconWidth = icon ? ICON_SIZE_DIP - (caption ? PADDING_DIP : 0) : 0;
  return widthDip ?? Math.max(2 * PADDING_DIP + iconWidth + captionWidth(caption), MIN_WIDTH_DIP);
}
