/** ScrollView, on the browser's own scrolling. */
import {
  isScrollEnabledProperty,
  scrollBarIndicatorVisibleProperty,
  ScrollViewBase,
} from '@nativescript/core/ui/scroll-view/scroll-view-common';
import { createElement } from '../../../engine/dom.ts';
import { prefersReducedMotion } from '../../../engine/motion.ts';
import { flushLayout } from '../../../engine/scheduler.ts';
import { hasBox, whenShownAgain } from '../../../engine/shown-again.ts';
import { safeInsets } from '../../native-window/edges.ts';
import { SCALE } from '../../platform/screen/index.ts';
import { px, shrink, UNLIMITED } from '../core/view/box.ts';
import { layoutViewOf } from '../core/view/element.ts';
import { ViewHelper } from '../core/view/view-helper/index.ts';
import './scroll-view.css';

export * from '@nativescript/core/ui/scroll-view/scroll-view-common';

export class ScrollView extends ScrollViewBase {
  declare nativeViewProtected: HTMLElement;
  /** Holds the child, and gives the scroller its extent whatever the child's margins and transforms. */
  private sheet?: HTMLElement;
  private contentSize = { measuredWidth: 0, measuredHeight: 0 };
  private range = { x: 0, y: 0 };
  /** The offsets as last read, or as asked for while there is no box. */
  private offsets = { left: 0, top: 0 };
  private isScrollDue = false;
  override _isScroller = true;

  private get isHorizontal(): boolean {
    return this.orientation === 'horizontal';
  }

  override createNativeView(): HTMLElement {
    const scroller = createElement('div', 'ns-view ns-scroller');
    this.sheet = scroller.appendChild(createElement('div', 'ns-scroll-sheet'));
    scroller.dataset.orientation = this.orientation;
    scroller.addEventListener(
      'scroll',
      () =>
        this.notify({
          eventName: ScrollViewBase.scrollEvent,
          object: this,
          scrollX: this.horizontalOffset,
          scrollY: this.verticalOffset,
        }),
      { passive: true },
    );
    return scroller;
  }

  override disposeNativeView(): void {
    super.disposeNativeView();
    this.sheet = undefined;
  }

  override _contentElement(): HTMLElement | undefined {
    return this.sheet;
  }

  _onOrientationChanged(): void {
    if (this.nativeViewProtected) this.nativeViewProtected.dataset.orientation = this.orientation;
  }

  override get horizontalOffset(): number {
    return Math.abs(this.readOffsets().left);
  }

  override get verticalOffset(): number {
    return this.readOffsets().top;
  }

  override get scrollableWidth(): number {
    return this.range.x / SCALE;
  }

  override get scrollableHeight(): number {
    return this.range.y / SCALE;
  }

  scrollToVerticalOffset(offset: number, animated: boolean): void {
    if (!this.isHorizontal) this.scrollTo({ top: offset }, animated);
  }

  scrollToHorizontalOffset(offset: number, animated: boolean): void {
    if (this.isHorizontal) this.scrollTo({ left: this.direction === 'rtl' ? -offset : offset }, animated);
  }

  private readOffsets(): { left: number; top: number } {
    const element = this.nativeViewProtected;
    if (!element) return { left: 0, top: 0 };
    if (!hasBox(element)) return this.offsets;
    if (this.isScrollDue) element.scrollTo({ ...this.offsets, behavior: 'instant' });
    this.isScrollDue = false;
    return (this.offsets = { left: element.scrollLeft, top: element.scrollTop });
  }

  /** As on a device, within the range that it had when it was last laid out. */
  private scrollUnseen({ left = 0, top = 0 }: ScrollToOptions): void {
    const x = Math.sign(left) * Math.min(Math.abs(left), this.scrollableWidth);
    this.offsets = { left: x, top: Math.max(Math.min(top, this.scrollableHeight), 0) };
    this.isScrollDue = true;
    whenShownAgain(this.nativeViewProtected, () => this.readOffsets());
  }

  private scrollTo(target: ScrollToOptions, animated: boolean): void {
    if (!this.nativeViewProtected || !this.isScrollEnabled) return;
    // Content added a moment ago must have its extent, or the browser would stop short of it.
    if (!this.isLayoutValid) flushLayout();
    if (!hasBox(this.nativeViewProtected)) return this.scrollUnseen(target);
    this.isScrollDue = false;
    const glides = animated && !prefersReducedMotion();
    this.nativeViewProtected.scrollTo({ ...target, behavior: glides ? 'smooth' : 'instant' });
    this.readOffsets();
  }

  override onMeasure(widthSpec: number, heightSpec: number): void {
    const { left, top, right, bottom } = this._insets();
    this.contentSize = this.isHorizontal
      ? ViewHelper.measureChild(this, layoutViewOf(this), UNLIMITED, shrink(heightSpec, top + bottom))
      : ViewHelper.measureChild(this, layoutViewOf(this), shrink(widthSpec, left + right), UNLIMITED);
    this._setContentSize(
      this.contentSize.measuredWidth,
      this.contentSize.measuredHeight,
      widthSpec,
      heightSpec,
    );
  }

  override onLayout(left: number, top: number, right: number, bottom: number): void {
    const insets = safeInsets(this);
    const viewWidth = right - left - insets.left - insets.right;
    const viewHeight = bottom - top - insets.top - insets.bottom;
    const width = this.isHorizontal ? Math.max(viewWidth, this.contentSize.measuredWidth) : viewWidth;
    const height = this.isHorizontal ? viewHeight : Math.max(viewHeight, this.contentSize.measuredHeight);
    this.range = { x: width - viewWidth, y: height - viewHeight };
    const whole = { width: right - left + this.range.x, height: bottom - top + this.range.y };
    this.sheet!.style.width = px(
      whole.width - this.effectiveBorderLeftWidth - this.effectiveBorderRightWidth,
    );
    this.sheet!.style.height = px(
      whole.height - this.effectiveBorderTopWidth - this.effectiveBorderBottomWidth,
    );
    if (__DEV__ && this._safeArea) this._safeAreaOfChildren = { ...this._safeArea, ...whole };
    ViewHelper.layoutChild(
      this,
      layoutViewOf(this),
      insets.left,
      insets.top,
      insets.left + width,
      insets.top + height,
    );
  }

  [isScrollEnabledProperty.setNative](isEnabled: boolean): void {
    this.nativeViewProtected.classList.toggle('ns-scroll-locked', !isEnabled);
  }

  [scrollBarIndicatorVisibleProperty.setNative](isVisible: boolean): void {
    this.nativeViewProtected.style.scrollbarWidth = isVisible ? '' : 'none';
  }
}
