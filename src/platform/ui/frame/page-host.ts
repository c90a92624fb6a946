/** The part of Frame that holds its pages' elements, lays them out and tears them down. */
import type { Page, View } from '@nativescript/core';
import { FrameBase } from '@nativescript/core/ui/frame/frame-common';
import { createElement } from '../../../engine/dom.ts';
import { IS_IOS_LOOK } from '../../look/look.ts';
import { filling, shrink } from '../core/view/box.ts';
import { elementOf } from '../core/view/element.ts';
import { ViewHelper } from '../core/view/view-helper/index.ts';
import './frame.css';

export class PageHost extends FrameBase {
  declare nativeViewProtected: HTMLElement;
  /** The page that a swipe is uncovering. */
  _peekedPage?: Page;

  override createNativeView(): HTMLElement {
    return createElement('div', 'ns-view ns-frame');
  }

  /** Core tears down the page in front alone. */
  override disposeNativeView(): void {
    for (const entry of this.backStack) this._disposeBackstackEntry(entry);
    this._removeFromFrameStack();
    super.disposeNativeView();
  }

  override _addViewToNativeVisualTree(page: View): boolean {
    this.nativeViewProtected.append(elementOf(page)!);
    return true;
  }

  override _removeViewFromNativeVisualTree(page: View): void {
    super._removeViewFromNativeVisualTree(page);
    elementOf(page)?.remove();
  }

  /** Gives a page its elements, which one from the history lacks if the Frame has been torn down since. */
  _attach(page: Page): HTMLElement {
    this._inheritStyles(page);
    page._setupUI(this._context);
    return elementOf(page)!;
  }

  override get navigationBarHeight(): number {
    const page = this.currentPage;
    return page && this._getNavBarVisible(page) ? page.actionBar.getActualSize().height : 0;
  }

  override _getNavBarVisible(page: Page): boolean {
    if (this.actionBarVisibility !== 'auto') return this.actionBarVisibility === 'always';
    if (page.actionBarHidden !== undefined) return !page.actionBarHidden;
    return !IS_IOS_LOOK || !!page._beneath || (page.hasActionBar && !page.actionBar._isEmpty());
  }

  override onMeasure(widthSpec: number, heightSpec: number): void {
    // Android's dialog is the size of its content.
    if (this.parent) [widthSpec, heightSpec] = [filling(widthSpec), filling(heightSpec)];
    const { left, top, right, bottom } = this._insets();
    const room = [shrink(widthSpec, left + right), shrink(heightSpec, top + bottom)] as const;
    ViewHelper.measureChild(this, this._peekedPage!, ...room);
    const page = ViewHelper.measureChild(this, this._resolvedPage, ...room);
    this._setContentSize(page.measuredWidth, page.measuredHeight, widthSpec, heightSpec);
  }

  override onLayout(left: number, top: number, right: number, bottom: number): void {
    const insets = this._insets();
    const [end, foot] = [right - left - insets.right, bottom - top - insets.bottom];
    for (const page of [this._peekedPage!, this._resolvedPage])
      ViewHelper.layoutChild(this, page, insets.left, insets.top, end, foot);
  }
}
