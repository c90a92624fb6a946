/** TabView: a bar of tabs, and the pane of the selected one. A pane is loaded on its first visit. */
import type { Color, ViewBase } from '@nativescript/core';
import * as common from '@nativescript/core/ui/tab-view/tab-view-common';
import { createElement } from '../../../engine/dom.ts';
import { reportAbsent } from '../../absent/report.ts';
import { DRAWS_ANDROID, DRAWS_IOS, IS_IOS_LOOK } from '../../look/look.ts';
import { TabBar } from '../../tabs/bar.ts';
import { Pager, type PagerHost } from '../../tabs/pager.ts';
import { raiseFrames } from '../../tabs/pane.ts';
import { filling, pixels, px, shrink } from '../core/view/box.ts';
import { colorCss } from '../styling/css-values.ts';
import { TabViewItem } from './item.ts';
import { MoreTab } from './more.ts';

export * from '@nativescript/core/ui/tab-view/tab-view-common';
export { TabViewItem };

export class TabView extends common.TabViewBase {
  declare nativeViewProtected: HTMLElement;
  private pager?: Pager;
  private bar?: TabBar;
  private more?: MoreTab;
  private barHeight = 0;
  override _reachesEdges = true;

  private get isBarOnTop(): boolean {
    return !IS_IOS_LOOK && this.androidTabsPosition === 'top';
  }

  get _paging(): PagerHost['_paging'] {
    const slides = this.isBarOnTop;
    return {
      slides,
      swipes: slides && this.androidSwipeEnabled,
      unloadsHidden: slides && Number(this.androidOffscreenTabLimit) === 0,
    };
  }

  override createNativeView(): HTMLElement {
    const element = createElement('div', 'ns-view');
    this.pager = new Pager(this);
    const press = (index: number): void => this.pager!.press(index);
    if (DRAWS_IOS) this.pager.element.append((this.more = new MoreTab(press)).list);
    this.bar = new TabBar((index) => {
      if (!this.more) return press(index);
      this.more.press(index);
      this.requestLayout();
    });
    element.append(this.bar.element, this.pager.element);
    return element;
  }

  override disposeNativeView(): void {
    this.pager?.dispose();
    this.pager = this.bar = this.more = undefined;
    super.disposeNativeView();
  }

  override _contentElement(): HTMLElement | undefined {
    return this.pager?.element;
  }

  override onLoaded(): void {
    this.pager?.show();
    super.onLoaded();
    raiseFrames(this.items?.[this.selectedIndex]);
  }

  override _addChildFromBuilder(name: string, child: ViewBase): void {
    super._addChildFromBuilder(name, child);
    if (this.isLoaded) this.pager?.show();
  }

  override onSelectedIndexChanged(oldIndex: number, newIndex: number): void {
    this.more?.close();
    if (this.isLoaded) this.pager?.show();
    super.onSelectedIndexChanged(oldIndex, newIndex);
  }

  override onMeasure(widthSpec: number, heightSpec: number): void {
    heightSpec = filling(heightSpec);
    const { left, top, right, bottom } = this._insets();
    const isTinted = IS_IOS_LOOK
      ? this.iosIconRenderingMode !== 'alwaysOriginal'
      : this.androidIconRenderingMode === 'alwaysTemplate';
    const items = (this.items ?? []) as unknown as TabViewItem[];
    const tabs = items.map((item) => item._tab(this.tabTextFontSize, isTinted));
    const [shown, selected] = this.more?.fold(tabs, this.selectedIndex) ?? [tabs, this.selectedIndex];
    this.barHeight = pixels(
      this.bar!.draw(shown, selected, this.isBarOnTop ? 'strip' : DRAWS_ANDROID ? 'foot' : 'navigation'),
    );
    const taken = top + bottom + this.barHeight;
    const { width, height } = this.pager!.measure(shrink(widthSpec, left + right), shrink(heightSpec, taken));
    this._setContentSize(width, height + this.barHeight, widthSpec, heightSpec);
  }

  override onLayout(left: number, top: number, right: number, bottom: number): void {
    const box = this.pager!.layout(right - left, bottom - top, this.barHeight, this.isBarOnTop);
    Object.assign(this.bar!.element.style, {
      left: px(box.left - this.effectiveBorderLeftWidth),
      top: px(box.top - this.effectiveBorderTopWidth),
      width: px(box.right - box.left),
      height: px(box.bottom - box.top),
    });
    this.pager!.putBar(this.bar!.element, this.isBarOnTop);
  }

  private paintBar(property: string, color: Color | undefined): void {
    this.bar!.element.style.setProperty(property, colorCss(color));
  }

  [common.itemsProperty.setNative](): void {
    common.selectedIndexProperty.coerce(this);
    this.pager!.show();
  }

  [common.tabBackgroundColorProperty.setNative](color: Color | undefined): void {
    this.paintBar('background-color', color);
  }

  [common.tabTextColorProperty.setNative](color: Color | undefined): void {
    this.paintBar('--ns-tab-text', color);
  }

  [common.selectedTabTextColorProperty.setNative](color: Color | undefined): void {
    this.paintBar('--ns-tab-selected', color);
  }

  [common.androidSelectedTabHighlightColorProperty.setNative](color: Color | undefined): void {
    this.paintBar('--ns-tab-highlight', color);
  }

  [common.iosBottomAccessoryProperty.setNative](accessory: unknown): void {
    if (accessory && IS_IOS_LOOK)
      reportAbsent('TabView.iosBottomAccessory', 'Put the view beside the TabView.');
  }

  [common.tabTextFontSizeProperty.setNative](): void {
    this.requestLayout();
  }

  [common.iconFontFamilyProperty.setNative](): void {
    this.requestLayout();
  }

  [common.androidTabsPositionProperty.setNative](): void {
    this.requestLayout();
  }

  [common.androidIconRenderingModeProperty.setNative](): void {
    this.requestLayout();
  }

  [common.iosIconRenderingModeProperty.setNative](): void {
    this.requestLayout();
  }
}
