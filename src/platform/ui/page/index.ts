/** Page: an ActionBar above one view. */
import type { Page as CorePage, View } from '@nativescript/core';
import { statusBarStyleProperty } from '@nativescript/core/ui/core/view/view-common';
import { isFrame } from '@nativescript/core/ui/frame/frame-helpers';
import { androidStatusBarBackgroundProperty, PageBase } from '@nativescript/core/ui/page/page-common';
import { createElement } from '../../../engine/dom.ts';
import { IS_IOS_LOOK } from '../../look/look.ts';
import { safeInsets, simulated } from '../../native-window/edges.ts';
import { atMost, filling, limitOf, shrink, UNLIMITED } from '../core/view/box.ts';
import { elementOf } from '../core/view/element.ts';
import { ViewHelper } from '../core/view/view-helper/index.ts';
import { refreshDocumentTitle } from '../frame/document-title.ts';
import { guard } from './errors.ts';
import './page.css';

export * from '@nativescript/core/ui/page/page-common';

export class Page extends PageBase {
  declare nativeViewProtected: HTMLElement;
  /** The page that Back leads to. */
  _beneath?: CorePage;
  private barHeight = 0;

  private get barLift(): number {
    return (__DEV__ && simulated.edges?.barLift?.(this)) || 0;
  }

  override createNativeView(): HTMLElement {
    const element = createElement('div', 'ns-view ns-page');
    // Takes the focus from the page before it, so that Tab and screen readers start here.
    element.tabIndex = -1;
    return element;
  }

  // By the time of these four the navigation is decided, and a handler that throws must not leave it half done.

  override onNavigatingFrom(isBack: boolean): void {
    guard(this, () => super.onNavigatingFrom(isBack));
  }

  override callUnloaded(): void {
    guard(this, () => super.callUnloaded());
  }

  override onNavigatedFrom(isBack: boolean): void {
    guard(this, () => super.onNavigatedFrom(isBack));
  }

  override onNavigatedTo(isBack: boolean): void {
    guard(this, () => super.onNavigatedTo(isBack));
  }

  /** The bar comes first in the document, as it does on the screen. */
  override _addViewToNativeVisualTree(child: View): boolean {
    return super._addViewToNativeVisualTree(
      child,
      this.hasActionBar && child === this.actionBar ? 0 : undefined,
    );
  }

  [androidStatusBarBackgroundProperty.setNative](): void {
    refreshDocumentTitle();
  }

  [statusBarStyleProperty.setNative](): void {
    if (__DEV__) refreshDocumentTitle();
  }

  override onMeasure(widthSpec: number, heightSpec: number): void {
    // Android's page is a grid whose content has a star row, so in a layout it takes what it is offered.
    if (!IS_IOS_LOOK && this.parent && !isFrame(this.parent) && this.verticalAlignment === 'stretch')
      heightSpec = filling(heightSpec);
    const { left, top, right, bottom } = this._insets();
    const innerWidth = shrink(widthSpec, left + right);
    const showsBar = !!this.frame?._getNavBarVisible(this);
    const barElement = (showsBar || this.hasActionBar) && elementOf(this.actionBar);
    if (barElement) barElement.hidden = !showsBar;
    const barRoom = Number.isFinite(limitOf(heightSpec)) ? atMost(limitOf(heightSpec)) : UNLIMITED;
    this.barHeight = showsBar
      ? ViewHelper.measureChild(this, this.actionBar, innerWidth, barRoom).measuredHeight
      : 0;

    if (__DEV__ && this.barHeight) this.barHeight -= this.barLift;

    // Percentages in the content are of the room below the bar.
    const room = shrink(heightSpec, top + bottom + this.barHeight);
    const sizes = this.contentViews().map((view) => ViewHelper.measureChild(null!, view, innerWidth, room));
    this._setContentSize(
      Math.max(0, ...sizes.map(({ measuredWidth }) => measuredWidth)),
      Math.max(0, ...sizes.map(({ measuredHeight }) => measuredHeight)) + this.barHeight,
      widthSpec,
      heightSpec,
    );
  }

  override onLayout(left: number, top: number, right: number, bottom: number): void {
    const insets = safeInsets(this);
    const end = right - left - insets.right;
    const barBottom = insets.top + this.barHeight;
    if (this.barHeight) {
      const barTop = insets.top - (__DEV__ ? this.barLift : 0);
      ViewHelper.layoutChild(this, this.actionBar, insets.left, barTop, end, barBottom);
    }
    for (const view of this.contentViews())
      ViewHelper.layoutChild(this, view, insets.left, barBottom, end, bottom - top - insets.bottom);
  }

  /** An Angular component may have several at its root. Android draws them over one another, and iOS throws. */
  private contentViews(): View[] {
    const views: View[] = [];
    this.content?._eachLayoutView((view) => views.push(view));
    return views;
  }
}
