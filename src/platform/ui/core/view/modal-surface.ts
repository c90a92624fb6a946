/** Sizes a modal: the whole screen, Android's dialog around its content, or iOS's sheet. */
import type { Frame, ShowModalOptions, View } from '@nativescript/core';
import { ViewHelper } from '@nativescript/core/ui/core/view/view-helper/view-helper-common';
import { setAttribute } from '../../../../engine/dom.ts';
import type { Size } from '../../../../engine/text/paragraph.ts';
import { DRAWS_ANDROID, IS_IOS_LOOK } from '../../../look/look.ts';
import { simulated } from '../../../native-window/edges.ts';
import { viewport } from '../../../platform/screen/index.ts';
import { layout } from '../../../utils/layout-helper/index.ts';
import { titleOf } from '../../frame/document-title.ts';
import { atMost, pixels, px } from './box.ts';
import { Surface } from './surface.ts';

const DIALOG_MARGIN_DIP = DRAWS_ANDROID ? 16 : 24;
const DIALOG_MIN_WIDTH_DIP = DRAWS_ANDROID ? 0 : 280;
/** Android offers a dialog this much first, and more only if that is too little. */
const DIALOG_WIDTH_DIP = 320;
const SHEET_TOP_GAP_DIP = 44;
/** Beneath a status bar. */
const SHEET_LIP_DIP = 10;
/** From this width on, iOS shows a form in the middle in place of a sheet. */
const WIDE_SCREEN_DIP = 600;
const FORM_DIP = { width: 540, height: 620 };

function isSheet({ fullscreen }: ShowModalOptions): boolean {
  return IS_IOS_LOOK && !fullscreen && viewport().width < WIDE_SCREEN_DIP;
}

function roomFor(view: View, options: ShowModalOptions): Size {
  const { width, height } = viewport();
  if (options.fullscreen) return { width, height };
  const gap =
    __DEV__ && simulated.edges ? simulated.edges.statusBarHeight() + SHEET_LIP_DIP : SHEET_TOP_GAP_DIP;
  if (isSheet(options)) return { width, height: height - gap };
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
      const measure = (most: number): ReturnType<typeof ViewHelper.measureChild> =>
        ViewHelper.measureChild(null!, view, atMost(Math.min(most, width)), atMost(height));
      let content = measure(DRAWS_ANDROID ? pixels(DIALOG_WIDTH_DIP) : width);
      if (
        DRAWS_ANDROID &&
        (view.effectiveWidth >= 0 || view.getMeasuredState() & layout.MEASURED_STATE_TOO_SMALL)
      )
        content = measure(width);
      const least = view.effectiveWidth < 0 ? pixels(DIALOG_MIN_WIDTH_DIP) : 0;
      width = Math.min(width, Math.max(content.measuredWidth, least));
      height = Math.min(height, content.measuredHeight);
    }
    panel.classList.toggle('ns-sheet', isSheet(options));
    this.layOut(width, height);
    panel.style.width = px(width);
    panel.style.height = px(height);
    setAttribute(
      panel,
      'aria-label',
      view.accessibilityLabel || titleOf((view as Frame)._resolvedPage ?? view),
    );
  }
}
