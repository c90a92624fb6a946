/** Frame: shows one page of its history at a time. */
import type { BackstackEntry, Page, View } from '@nativescript/core';
import { FrameBase, NavigationType } from '@nativescript/core/ui/frame/frame-common';
import { track } from '../../../engine/activity.ts';
import { createElement } from '../../../engine/dom.ts';
import { absentApi } from '../../absent/api.ts';
import { IS_IOS_LOOK } from '../../look/look.ts';
import { elementOf } from '../core/view/element.ts';
import { ViewHelper } from '../core/view/view-helper/index.ts';
import './frame.css';

export * from '@nativescript/core/ui/frame/frame-common';

export const setActivityCallbacks = /* @__PURE__ */ absentApi('setActivityCallbacks');

export class Frame extends FrameBase {
  declare nativeViewProtected: HTMLElement;

  override createNativeView(): HTMLElement {
    return createElement('div', 'ns-view ns-frame');
  }

  override _addViewToNativeVisualTree(page: View): boolean {
    this.nativeViewProtected.append(elementOf(page)!);
    return true;
  }

  override _removeViewFromNativeVisualTree(page: View): void {
    super._removeViewFromNativeVisualTree(page);
    elementOf(page)?.remove();
  }

  override _navigateCore(entry: BackstackEntry): void {
    this.show(entry, this._executingContext.navigationType);
  }

  override _goBackCore(entry: BackstackEntry): void {
    this.show(entry, NavigationType.back);
  }

  private show(entry: BackstackEntry, type: NavigationType): void {
    const page = entry.resolvedPage;
    const swap = (): void => {
      const leaving = this.currentPage && elementOf(this.currentPage);
      if (leaving) leaving.inert = true;
      this._resolvedPage = page;
      if (page.frame) this.loadView(page);
      else this._addView(page);
      elementOf(page)!.inert = false;
      this.requestLayout();
      this._updateBackstack(entry, type);
      this.setCurrent(entry, type);
      this._processNavigationQueue(page);
    };
    void track(Promise.resolve().then(swap).catch(reportError));
  }

  override _getNavBarVisible(page: Page): boolean {
    if (this.actionBarVisibility !== 'auto') return this.actionBarVisibility === 'always';
    if (page.actionBarHidden !== undefined) return !page.actionBarHidden;
    return !IS_IOS_LOOK || this.backStack.length > 0 || (page.hasActionBar && !page.actionBar._isEmpty());
  }

  override onMeasure(widthSpec: number, heightSpec: number): void {
    const { measuredWidth, measuredHeight } = ViewHelper.measureChild(
      this,
      this._resolvedPage,
      widthSpec,
      heightSpec,
    );
    this._setContentSize(measuredWidth, measuredHeight, widthSpec, heightSpec);
  }

  override onLayout(left: number, top: number, right: number, bottom: number): void {
    ViewHelper.layoutChild(this, this._resolvedPage, 0, 0, right - left, bottom - top);
  }
}
