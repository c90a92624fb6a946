/** Decides which buttons an ActionBar shows at its two ends, draws them and measures them. */
import type { ActionBar, View } from '@nativescript/core';
import { isVisible } from '@nativescript/core/ui/action-bar/action-bar-common';
import { createElement } from '../../../engine/dom.ts';
import type { Layer } from '../../../engine/layer.ts';
import { DRAWS_ANDROID, IS_IOS_LOOK } from '../../look/look.ts';
import { atMost, pixels } from '../core/view/box.ts';
import { ViewHelper } from '../core/view/view-helper/index.ts';
import { titleOf } from '../frame/document-title.ts';
import type { ActionItem } from './action-item.ts';
import { captionWidth, createBarButton, drawBarButton, type Face } from './bar-button.ts';
import { openOverflowMenu, overflowOf } from './overflow-menu.ts';
import { OUTLINES } from './system-icons.ts';

export interface Slot {
  element: HTMLElement;
  /** In device pixels. */
  width: number;
  view?: View;
}

/** A longer title gives way to the word "Back". */
const MAX_BACK_CAPTION_DIP = 90;
const NAVIGATION_WIDTH_DIP = DRAWS_ANDROID ? 56 : undefined;
const MORE_WIDTH_DIP = DRAWS_ANDROID ? 40 : undefined;

export class Slots {
  start: Slot[] = [];
  end: Slot[] = [];
  /** The one button that the bar adds by itself: iOS's back button, or that of Android's menu. */
  readonly own = createElement('div', 'ns-action-item');
  menu?: Layer;
  private readonly ownButton = this.own.appendChild(createBarButton());
  private overflow: ActionItem[] = [];

  constructor(private readonly bar: ActionBar) {
    if (!IS_IOS_LOOK) this.ownButton.ariaHasPopup = 'menu';
    this.own.addEventListener('click', () => {
      if (IS_IOS_LOOK) bar.page.frame.goBack();
      else this.menu = openOverflowMenu(this.own, this.overflow);
    });
  }

  measure(width: number, height: number): void {
    const navigation = this.bar.navigationButton as unknown as ActionItem | undefined;
    const all = this.bar.actionItems.getItems() as unknown as ActionItem[];
    const items = all.filter(isVisible);
    const slotOf = (item: ActionItem): Slot => {
      const view = item.actionView;
      item._showButtonOrView();
      if (!view) return this.draw(item, item._face());
      const { measuredWidth } = ViewHelper.measureChild(null!, view, atMost(width), atMost(height));
      return { element: item.nativeViewProtected, width: measuredWidth, view };
    };

    if (IS_IOS_LOOK) {
      const isRight = (item: ActionItem): boolean => item.ios.position === 'right';
      this.start = [...this.iosBack(navigation), ...items.filter((item) => !isRight(item)).map(slotOf)];
      this.end = items.filter(isRight).map(slotOf);
    } else {
      this.overflow = overflowOf(items);
      this.start = this.androidNavigation(navigation);
      this.end = items.filter((item) => !this.overflow.includes(item)).map(slotOf);
      if (this.overflow.length > 0)
        this.end.push(
          this.draw(undefined, {
            icon: { outline: OUTLINES.More },
            caption: '',
            label: 'More options',
            widthDip: MORE_WIDTH_DIP,
          }),
        );
    }

    const shown = [...this.start, ...this.end].map(({ element }) => element);
    for (const element of [this.own, ...[navigation, ...all].map((item) => item?.nativeViewProtected)])
      if (element) element.hidden = !shown.includes(element);
  }

  private draw(item: ActionItem | undefined, face: Face): Slot {
    const width = pixels(drawBarButton(item?._button ?? this.ownButton, face));
    return { element: item?.nativeViewProtected ?? this.own, width };
  }

  /** As on a device, it shows only if it has an icon. */
  private androidNavigation(button: ActionItem | undefined): Slot[] {
    const face = button && isVisible(button) ? button._face() : undefined;
    return face?.icon
      ? [this.draw(button, { ...face, label: face.label || 'Navigate up', widthDip: NAVIGATION_WIDTH_DIP })]
      : [];
  }

  private iosBack(button: ActionItem | undefined): Slot[] {
    const beneath = this.bar.page?._beneath;
    if (!beneath || (button && !isVisible(button))) return [];
    const text = String((button ? button.text : titleOf(beneath)) ?? 'Back');
    const caption = captionWidth(text) > MAX_BACK_CAPTION_DIP ? 'Back' : text;
    return [
      this.draw(button, { icon: button?._face().icon ?? { outline: OUTLINES.Back }, caption, label: 'Back' }),
    ];
  }
}
