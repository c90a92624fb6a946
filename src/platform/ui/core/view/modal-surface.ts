/** Sizes a modal: the whole screen, Android's dialog around its content, or iOS's sheet. */
import type { Frame, ShowModalOptions, View } from '@nativescript/core';
import { ViewHelper } from '@nativescript/core/ui/core/view/view-helper/view-helper-common';
import { setAttribute } from '../../../../engine/dom.ts';
import type { Size } from '../../../../engine/text/paragraph.ts';
import { IS_IOS_LOOK } from '../../../look/look.ts';
import { viewport } from '../../../platform/screen/index.ts';
import { titleOf } from '../../frame/document-title.ts';
import { atMost, exactly, pixels, px } from './box.ts';
import { Surface } from './surface.ts';

const DIALOG_MARGIN_DIP = 24;
const DIALOG_MIN_WIDTH_DIP = 280;
const SHEET_TOP_GAP_DIP = 44;
/** From this width on, iOS shows a form in the middle in place of a sheet. */
const WIDE_SCREEN_DIP = 600;
const FORM_DIP = { width: 540, height: 620 };

function isSheet({ fullscreen }: ShowModalOptions): boolean {
  return IS_IOS_LOOK && !fullscreen && viewport().width < WIDE_SCREEN_DIP;
}

function roomFor(view: View, options: ShowModalOptions): Size {
  const { width, height } = viewport();
  if (options.fullscreen) return { width, height };
  if (isSheet(options)) return { width, height: height - SHEET_TOP_GAP_DIP };
  const most = { width: width - 2 * DIALOG_MARGIN_DIP, height: height - 2 * DIALOG_MARGIN_DIP };
  if (!IS_IOS_LOOK) return most;
  const form = (side: keyof Size): number =>
    Math.min(most[side], options.ios?.[side] || Number(view[side]) || FORM_DIP[side]);
  return { width: form('width'), height: form('height') };
}

export class ModalSurface extends Surface {
  constructor(
    view: View,
    private readonly options: ShowModalOptions,
    private readonly panel: HTMLElement,
  ) {
    super(view, () => roomFor(view, options));
  }

  override runLayout(): void {
    const { view, options, panel } = this;
    let width = pixels(this.size().width);
    let height = pixels(this.size().height);
    if (!IS_IOS_LOOK && !options.fullscreen && !options.stretched) {
      const content = ViewHelper.measureChild(null!, view, atMost(width), atMost(height));
      const least = view.effectiveWidth < 0 ? pixels(DIALOG_MIN_WIDTH_DIP) : 0;
      width = Math.min(width, Math.max(content.measuredWidth, least));
      height = Math.min(height, content.measuredHeight);
    }
    ViewHelper.measureChild(null!, view, exactly(width), exactly(height));
    ViewHelper.layoutChild(null!, view, 0, 0, width, height);
    panel.style.width = px(width);
    panel.style.height = px(height);
    setAttribute(
      panel,
      'aria-label',
      view.accessibilityLabel || titleOf((view as Frame)._resolvedPage ?? view),
    );
    panel.classList.toggle('ns-sheet', isSheet(options));
  }
}
