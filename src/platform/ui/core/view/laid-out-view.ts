/** The part of View that takes part in layout passes and puts its element where they say. */
import type { View, ViewBase } from '@nativescript/core';
import { ViewCommon } from '@nativescript/core/ui/core/view/view-common';
import { simulated } from '../../../native-window/edges.ts';
import { layout } from '../../../utils/layout-helper/index.ts';
import { type Box, px } from './box.ts';
import { elementOf } from './element.ts';
import { isReplay } from './late-rows.ts';
import { layoutChild, measureChild, type Settled } from './settled.ts';
import { currentLayoutEpoch, scheduleSurfaceOf } from './surface.ts';

interface Point {
  x: number;
  y: number;
}

type Place = Point & { width: number; height: number };

const ORIGIN: Point = { x: 0, y: 0 };
const NEVER = -1;

/** A ProxyViewContainer or an ActionItem has no element, so its children's are held further up. */
function hostOf(view: ViewBase): View | undefined {
  let host = view.parent;
  while (host && !(elementOf(host) && '_contentOrigin' in host)) host = host.parent;
  return host as View | undefined;
}

export abstract class LaidOutView extends ViewCommon {
  static override measureChild = measureChild as unknown as typeof ViewCommon.measureChild;
  static override layoutChild = layoutChild as unknown as typeof ViewCommon.layoutChild;

  declare nativeViewProtected: HTMLElement;
  _settledMeasure: Settled['_settledMeasure'] = undefined;
  _settledPlace: Settled['_settledPlace'] = undefined;
  _lateRow: View['_lateRow'] = undefined;
  declare _safeArea: View['_safeArea'];
  private measuredInEpoch = NEVER;
  private needsLayout = true;
  /** What the element's style says now, or will once its row shows, in device pixels. */
  private placed?: Place;

  get _isLaidOut(): boolean {
    return !!this.placed;
  }

  get isLayoutRequested(): boolean {
    return this.measuredInEpoch !== currentLayoutEpoch();
  }

  override get isLayoutRequired(): boolean {
    return this.needsLayout;
  }

  override get isLayoutValid(): boolean {
    return !!this.nativeViewProtected && !this.isLayoutRequested && !this.needsLayout;
  }

  override requestLayout(): void {
    if (isReplay()) return;
    this.measuredInEpoch = NEVER;
    const parent = this.parent as View | undefined;
    if (parent?._onChildLayoutRequest) parent._onChildLayoutRequest(this);
    else if (parent) parent.requestLayout();
    else scheduleSurfaceOf(this);
  }

  override measure(widthSpec: number, heightSpec: number): void {
    const specsChanged = this._setCurrentMeasureSpecs(widthSpec, heightSpec);
    const isUnchanged = !this.isLayoutRequested;
    if (!this.nativeViewProtected || (isUnchanged && !specsChanged)) return;
    // Marked first, so that a request made during the pass is kept for the next one.
    this.measuredInEpoch = currentLayoutEpoch();
    this.needsLayout = true;
    this._settledMeasure = undefined;
    this.measureContent(widthSpec, heightSpec, isUnchanged);
  }

  /** `isUnchanged` says that only the specs differ from the last time. */
  protected measureContent(widthSpec: number, heightSpec: number, _isUnchanged: boolean): void {
    this.onMeasure(widthSpec, heightSpec);
  }

  onMeasure(widthSpec: number, heightSpec: number): void {
    this._setContentSize(0, 0, widthSpec, heightSpec);
  }

  _setContentSize(width: number, height: number, widthSpec: number, heightSpec: number): void {
    const { left, top, right, bottom } = this._insets();
    const resolve = (size: number, min: number, max: number, spec: number): number =>
      ViewCommon.resolveSizeAndState(
        Math.min(Math.max(Math.ceil(size), min), max),
        layout.getMeasureSpecSize(spec),
        layout.getMeasureSpecMode(spec),
        0,
      );
    this.setMeasuredDimension(
      resolve(width + left + right, this.effectiveMinWidth, this.effectiveMaxWidth, widthSpec),
      resolve(height + top + bottom, this.effectiveMinHeight, this.effectiveMaxHeight, heightSpec),
    );
  }

  override getSafeAreaInsets(): Box {
    const { left = 0, top = 0, right = 0, bottom = 0 } = this._safeArea ?? {};
    return { left, top, right, bottom };
  }

  _insets(): Box {
    return {
      left: this.effectivePaddingLeft + this.effectiveBorderLeftWidth,
      top: this.effectivePaddingTop + this.effectiveBorderTopWidth,
      right: this.effectivePaddingRight + this.effectiveBorderRightWidth,
      bottom: this.effectivePaddingBottom + this.effectiveBorderBottomWidth,
    };
  }

  override layout(left: number, top: number, right: number, bottom: number): void {
    if (!this.nativeViewProtected) return;
    this._settledPlace = undefined;
    if (__DEV__ && simulated.edges?.place)
      ({ left, top, right, bottom } = simulated.edges.place(this as ViewBase as View, {
        left,
        top,
        right,
        bottom,
      }));
    const isFirst = !this.placed;
    const { boundsChanged, sizeChanged } = this._setCurrentLayoutBounds(left, top, right, bottom);
    this.layoutNativeView(left, top, right, bottom);
    if (boundsChanged || this.needsLayout || (__DEV__ && this._safeArea)) {
      this.needsLayout = false;
      this.onLayout(left, top, right, bottom);
    }
    if (sizeChanged || isFirst) this._onSizeChanged();
    if (boundsChanged || isFirst) this._raiseLayoutChangedEvent();
  }

  /** For subclasses that have children or content to place. */
  onLayout(_left: number, _top: number, _right: number, _bottom: number): void {}

  _onSizeChanged(): void {}

  layoutNativeView(left: number, top: number, right: number, bottom: number): void {
    const origin = hostOf(this)?._contentOrigin(this as ViewBase as View) ?? ORIGIN;
    const next = { x: left - origin.x, y: top - origin.y, width: right - left, height: bottom - top };
    if (!this._lateRow) this.writePlace(next, this.placed);
    this.placed = next;
  }

  private writePlace(next: Place, before?: Place): void {
    const { style } = this.nativeViewProtected;
    if (next.x !== (before?.x ?? 0)) style.left = px(next.x);
    if (next.y !== (before?.y ?? 0)) style.top = px(next.y);
    if (next.width !== before?.width) style.width = px(next.width);
    if (next.height !== before?.height) style.height = px(next.height);
  }

  _catchUp(): void {
    if (this.placed) this.writePlace(this.placed);
  }

  _contentElement(_child: View): HTMLElement | undefined {
    return this.nativeViewProtected;
  }

  /** CSS places children from inside the border; NativeScript, from outside it. */
  _contentOrigin(_child: View): Point {
    return { x: this.effectiveBorderLeftWidth, y: this.effectiveBorderTopWidth };
  }

  override _getCurrentLayoutBounds(): Box {
    if (this.isCollapsed) return { left: 0, top: 0, right: 0, bottom: 0 };
    return { left: this._oldLeft, top: this._oldTop, right: this._oldRight, bottom: this._oldBottom };
  }

  override disposeNativeView(): void {
    super.disposeNativeView();
    this.placed = this._lateRow = undefined;
    this.measuredInEpoch = NEVER;
    this.needsLayout = true;
  }

  override getLocationInWindow(): Point {
    const element = elementOf(this);
    if (!element?.isConnected) return undefined!;
    this._lateRow?.show();
    const { x, y } = element.getBoundingClientRect();
    const origin = __DEV__ && simulated.edges ? ORIGIN : document.body.getBoundingClientRect();
    return { x: x - origin.x, y: y - origin.y };
  }

  override getLocationOnScreen(): Point {
    return this.getLocationInWindow();
  }

  override getLocationRelativeTo(other?: ViewCommon): Point {
    const own = this.getLocationInWindow();
    const theirs = other?.getLocationInWindow() as Point;
    return own && theirs && { x: own.x - theirs.x, y: own.y - theirs.y };
  }
}
