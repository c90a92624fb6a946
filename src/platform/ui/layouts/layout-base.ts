/** The base of the layouts. Their arithmetic is core's own. */
import type { View, ViewBase } from '@nativescript/core';
import {
  clipToBoundsProperty,
  isPassThroughParentEnabledProperty,
  LayoutBaseCommon,
} from '@nativescript/core/ui/layouts/layout-base-common';
import { createElement } from '../../../engine/dom.ts';
import { afterLayout } from '../../../engine/scheduler.ts';
import { DRAWS_IOS, IS_IOS_LOOK } from '../../look/look.ts';
import { LateRow, showInTurn } from '../core/view/late-rows.ts';
import { markOverlaps } from './overlaps.ts';
import './layout-base.css';

export * from '@nativescript/core/ui/layouts/layout-base-common';

/** So many new children are written at once, wherever they lie. */
const PROMPT_CHILDREN = 30;

/** Android's layouts pass over a child that is no View, such as a stray NavigationButton. */
const hasBox = (child?: View): boolean => !child?._domId || '_eachLayoutView' in child;

export class LayoutBase extends LayoutBaseCommon {
  declare nativeViewProtected: HTMLElement;
  /** Both are of the children added since the last pass. */
  private newChildren = 0;
  private lateRows?: LateRow[];

  override get _settersCanWait(): boolean {
    return true;
  }

  override _addViewToNativeVisualTree(child: ViewBase, atIndex?: number): boolean {
    // Frameworks append by index, and finding an element by its index takes a walk over those before it.
    const isLast = this.getChildAt(this.getChildrenCount() - 1) === child;
    const isAdded = super._addViewToNativeVisualTree(child, isLast ? undefined : atIndex);
    const view = child as View;
    if (isAdded && !this._lateRow && view._isLaidOut === false && ++this.newChildren > PROMPT_CHILDREN)
      (this.lateRows ??= []).push(new LateRow(view));
    return isAdded;
  }

  override createNativeView(): HTMLElement {
    return createElement('div', 'ns-view ns-layout');
  }

  override layout(left: number, top: number, right: number, bottom: number): void {
    const hasChanged = this.isLayoutRequired;
    super.layout(left, top, right, bottom);
    if (!IS_IOS_LOOK && hasChanged) markOverlaps(this);
    const rows = this.lateRows;
    if (rows) afterLayout(() => showInTurn(rows));
    this.lateRows = undefined;
    this.newChildren = 0;
  }

  override _redrawNativeBackground(value: unknown): void {
    super._redrawNativeBackground(value);
    if (DRAWS_IOS) this.nativeViewProtected.classList.add('ns-painted');
  }

  override addChild(child: View): void {
    if (!hasBox(child)) return;
    super.addChild(child);
    this.requestLayout();
  }

  override insertChild(child: View, atIndex: number): boolean {
    const isInserted = hasBox(child) && super.insertChild(child, atIndex);
    this.requestLayout();
    return isInserted;
  }

  override removeChild(child: View): void {
    if (!hasBox(child)) return;
    super.removeChild(child);
    this.requestLayout();
  }

  [clipToBoundsProperty.setNative](clips: boolean): void {
    this.nativeViewProtected.style.overflow = clips ? '' : 'visible';
  }

  [isPassThroughParentEnabledProperty.setNative](passes: boolean): void {
    this.nativeViewProtected.style.pointerEvents = passes ? 'none' : '';
  }
}
