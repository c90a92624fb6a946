/** ActionBar: a page's title, between the buttons at its two ends. */
import type { ActionBar as CoreActionBar, Color, View as CoreView, ViewBase } from '@nativescript/core';
import * as common from '@nativescript/core/ui/action-bar/action-bar-common';
import { colorProperty } from '@nativescript/core/ui/styling/style-properties';
import { createElement } from '../../../engine/dom.ts';
import { textWidth } from '../../../engine/text/font-metrics.ts';
import { DEFAULT_FONT_FAMILY, DRAWS_ANDROID, IS_IOS_LOOK } from '../../look/look.ts';
import { safeInsets } from '../../native-window/edges.ts';
import { screenSize, viewport } from '../../platform/screen/index.ts';
import { layout } from '../../utils/layout-helper/index.ts';
import { atMost, limitOf, pixels, px } from '../core/view/box.ts';
import { elementOf } from '../core/view/element.ts';
import { View, ViewHelper } from '../core/view/index.ts';
import { appName, refreshDocumentTitle } from '../frame/document-title.ts';
import { colorCss } from '../styling/css-values.ts';
import { ActionItem, NavigationButton } from './action-item.ts';
import { type Slot, Slots } from './slots.ts';
import './action-bar.css';

export * from '@nativescript/core/ui/action-bar/action-bar-common';
export { ActionItem, NavigationButton };

const LARGE_TITLE_DIP = 52;
/** What is left for the buttons however much padding the bar has. */
const MIN_ROW_DIP = IS_IOS_LOOK ? 44 : DRAWS_ANDROID && __NSWEB_WIDGETS__.barPaddingTopDip ? 56 : 48;
const EDGE_DIP = IS_IOS_LOOK ? 7 : DRAWS_ANDROID ? 0 : 4;
/** On Android, between the navigation button and the title. */
const NAVIGATION_GAP_DIP = DRAWS_ANDROID ? 16 : 0;
const TITLE_INSET_DIP = 16;
/** This is in action-bar.css as well. */
const IOS_TITLE_FONT = `600 17px ${DEFAULT_FONT_FAMILY}`;

const HEIGHT_TOO_SMALL = layout.MEASURED_STATE_TOO_SMALL >> layout.MEASURED_HEIGHT_STATE_SHIFT;

type Measured = ReturnType<typeof ViewHelper.measureChild>;

/** Android's bar is higher on a tablet, and lower on a phone that lies on its side. */
function heightDip(): number {
  if (!DRAWS_ANDROID) return IS_IOS_LOOK ? 44 : 64;
  const { width, height } = screenSize();
  return __NSWEB_WIDGETS__.barHeightDip ?? (Math.min(width, height) >= 600 ? 64 : width > height ? 48 : 56);
}

function widthOf(slots: Slot[]): number {
  return slots.reduce((sum, { width }) => sum + width, 0);
}

export class ActionBar extends common.ActionBarBase {
  declare nativeViewProtected: HTMLElement;
  private heading?: HTMLElement;
  private slots?: Slots;
  private titleWidth = 0;

  private get hasLargeTitle(): boolean {
    return IS_IOS_LOOK && this.iosLargeTitle && !this.titleView;
  }

  override createNativeView(): HTMLElement {
    const bar = createElement('header', 'ns-view ns-action-bar');
    this.slots = new Slots(this as unknown as CoreActionBar);
    this.heading = createElement('h1', 'ns-action-bar-title');
    bar.append(this.heading);
    bar[IS_IOS_LOOK ? 'prepend' : 'append'](this.slots.own);
    return bar;
  }

  override onUnloaded(): void {
    void this.slots?.menu?.close();
    super.onUnloaded();
  }

  override disposeNativeView(): void {
    super.disposeNativeView();
    this.slots = this.heading = undefined;
  }

  _addChildFromBuilder(_name: string, child: unknown): void {
    if (child instanceof NavigationButton) this.navigationButton = child;
    else if (child instanceof ActionItem) this.actionItems.addItem(child);
    else if (child instanceof View) this.titleView = child as unknown as CoreView;
  }

  /** In the order in which they are seen, which is the order for Tab. */
  override _addViewToNativeVisualTree(child: ViewBase): boolean {
    const element = elementOf(child);
    if (!element) return false;
    if (child instanceof NavigationButton) this.nativeViewProtected.prepend(element);
    else if (!(child instanceof ActionItem)) this.heading!.after(element);
    else this.nativeViewProtected.insertBefore(element, IS_IOS_LOOK ? null : this.slots!.own);
    return true;
  }

  override update(): void {
    this.requestLayout();
  }

  override _onTitlePropertyChanged(): void {
    this.requestLayout();
  }

  /** iOS places its bar itself. The theme counts on that, and gives the bar a margin there. */
  override _updateEffectiveLayoutValues(...parent: [number, number, number, number]): void {
    super._updateEffectiveLayoutValues(...parent);
    if (!IS_IOS_LOOK) return;
    this.effectiveMarginLeft =
      this.effectiveMarginTop =
      this.effectiveMarginRight =
      this.effectiveMarginBottom =
        0;
  }

  override _insets(): ReturnType<View['_insets']> {
    const insets = super._insets();
    return IS_IOS_LOOK
      ? { ...insets, top: this.effectiveBorderTopWidth, bottom: this.effectiveBorderBottomWidth }
      : insets;
  }

  override onMeasure(widthSpec: number, heightSpec: number): void {
    const { left, top, right, bottom } = this._insets();
    const row = Math.max(pixels(heightDip()) - top - bottom, pixels(MIN_ROW_DIP));
    const rowLimit = this.effectiveHeight < 0 ? row : Math.max(this.effectiveHeight - top - bottom, 0);
    const width = Math.min(limitOf(widthSpec), pixels(viewport().width)) - left - right;
    const title = this.titleView ? '' : String(this.title ?? (IS_IOS_LOOK ? '' : appName()));
    this.slots!.measure(width, rowLimit);
    this.heading!.hidden = !title;
    if (this.heading!.textContent !== title) this.heading!.textContent = title;
    this.nativeViewProtected.classList.toggle('ns-large-title', this.hasLargeTitle);

    const [from, to] = this.titleRoom(width);
    const size = this.titleView && this.measureTitleView(this.titleView, to - from, rowLimit);
    this.titleWidth = size ? size.measuredWidth : pixels(Math.ceil(textWidth(title, IOS_TITLE_FONT)) + 1);
    const height = Math.max(row, size?.measuredHeight ?? 0);
    this._setContentSize(
      0,
      height + (this.hasLargeTitle ? pixels(LARGE_TITLE_DIP) : 0),
      widthSpec,
      heightSpec,
    );
    refreshDocumentTitle();
  }

  /** Android's bar, unless it is given a height, grows for a title view that does not fit. iOS's never does. */
  private measureTitleView(view: CoreView, width: number, height: number): Measured {
    const measure = (limit: number): Measured =>
      ViewHelper.measureChild(null!, view, atMost(width), atMost(limit));
    const size = measure(height);
    if (IS_IOS_LOOK || this.effectiveHeight >= 0) return size;
    const isCut = view.effectiveHeight > height || view.getMeasuredState() & HEIGHT_TOO_SMALL;
    return isCut ? measure(pixels(viewport().height)) : size;
  }

  /** From the bar's start, which in a right-to-left layout is its right. */
  private titleRoom(width: number): [number, number] {
    const { start, end } = this.slots!;
    const taken = (slots: Slot[]): number => (slots.length > 0 ? widthOf(slots) + pixels(2 * EDGE_DIP) : 0);
    const inset = (own: number | undefined, usual: number): number =>
      !IS_IOS_LOOK && own !== undefined && own >= 0 ? own : pixels(usual);
    const from = Math.max(
      taken(start) && taken(start) + pixels(NAVIGATION_GAP_DIP),
      inset(this.effectiveContentInsetLeft, IS_IOS_LOOK ? EDGE_DIP : TITLE_INSET_DIP),
    );
    const to =
      width - Math.max(taken(end), inset(this.effectiveContentInsetRight, IS_IOS_LOOK ? EDGE_DIP : 0));
    return [from, Math.max(from, to)];
  }

  override onLayout(left: number, top: number, right: number, bottom: number): void {
    const insets = safeInsets(this);
    if (__DEV__) this._safeAreaOfChildren = undefined;
    const width = right - left - insets.left - insets.right;
    const row =
      bottom - top - insets.top - insets.bottom - (this.hasLargeTitle ? pixels(LARGE_TITLE_DIP) : 0);
    const leftOf = (start: number, size: number): number =>
      insets.left + (this.direction === 'rtl' ? width - start - size : start);
    const place = ({ style }: HTMLElement, start: number, size: number, y = 0, height = row): void => {
      style.left = px(leftOf(start, size) - this.effectiveBorderLeftWidth);
      style.top = px(insets.top + y - this.effectiveBorderTopWidth);
      style.width = px(size);
      style.height = px(height);
    };
    const lineUp = (slots: Slot[], start: number): void => {
      for (const slot of slots) {
        place(slot.element, start, slot.width);
        ViewHelper.layoutChild(this, slot.view!, 0, 0, slot.width, row);
        start += slot.width;
      }
    };
    lineUp(this.slots!.start, pixels(EDGE_DIP));
    lineUp(this.slots!.end, width - pixels(EDGE_DIP) - widthOf(this.slots!.end));

    // What is centred stands in the middle of the whole bar, as far as the buttons allow.
    const [from, to] = this.titleRoom(width);
    const isCentred = IS_IOS_LOOK || this.titleView?.horizontalAlignment === 'center';
    const size = isCentred ? Math.min(this.titleWidth, to - from) : to - from;
    const start = Math.min(Math.max(Math.round((width - size) / 2), from), to - size);
    const x = leftOf(start, size);
    ViewHelper.layoutChild(this, this.titleView, x, insets.top, x + size, insets.top + row);
    const margin = pixels(TITLE_INSET_DIP);
    if (this.hasLargeTitle) place(this.heading!, margin, width - 2 * margin, row, pixels(LARGE_TITLE_DIP));
    else place(this.heading!, start, size);
  }

  [colorProperty.setNative](color: Color | undefined): void {
    this.nativeViewProtected.style.color = colorCss(color);
    this.nativeViewProtected.style.setProperty('--ns-bar-tint', colorCss(color));
  }

  [common.flatProperty.setNative](isFlat: boolean): void {
    this.nativeViewProtected.classList.toggle('ns-flat', isFlat);
  }

  [common.iosShadowProperty.setNative](hasShadow: boolean): void {
    this.nativeViewProtected.classList.toggle('ns-shadowless', IS_IOS_LOOK && !hasShadow);
  }

  [common.iosLargeTitleProperty.setNative](): void {
    this.requestLayout();
  }

  [common.iosIconRenderingModeProperty.setNative](): void {
    this.requestLayout();
  }

  [common.androidContentInsetLeftProperty.setNative](): void {
    this.requestLayout();
  }

  [common.androidContentInsetRightProperty.setNative](): void {
    this.requestLayout();
  }
}
