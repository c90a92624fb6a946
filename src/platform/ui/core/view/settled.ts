/** Lets a layout pass go quickly over the children that have not changed, so that one change in a long list is cheap. */
import type { View } from '@nativescript/core';
import { ViewHelper } from '@nativescript/core/ui/core/view/view-helper/view-helper-common';

type Measured = ReturnType<typeof ViewHelper.measureChild>;

/** What a view's parent last asked of it. The view forgets each when it is measured or placed in any other way. */
export interface Settled {
  _settledMeasure?: {
    widthSpec: number;
    heightSpec: number;
    parentWidth: number;
    parentHeight: number;
    result: Measured;
  };
  _settledPlace?: { left: number; top: number; right: number; bottom: number; x: number; y: number };
}

export function measureChild(
  parent: View,
  child: View & Settled,
  widthSpec: number,
  heightSpec: number,
): Measured {
  if (!parent || !child || child.isCollapsed)
    return ViewHelper.measureChild(parent, child, widthSpec, heightSpec);
  // Percentages are shares of these.
  const { _currentWidthMeasureSpec: parentWidth, _currentHeightMeasureSpec: parentHeight } = parent;
  const last = child._settledMeasure;
  const isSame =
    last?.widthSpec === widthSpec &&
    last.heightSpec === heightSpec &&
    last.parentWidth === parentWidth &&
    last.parentHeight === parentHeight;
  if (isSame && child.isLayoutValid) return { ...last.result };
  const result = ViewHelper.measureChild(parent, child, widthSpec, heightSpec);
  child._settledMeasure = { widthSpec, heightSpec, parentWidth, parentHeight, result: { ...result } };
  child._settledPlace = undefined;
  return result;
}

export function layoutChild(
  parent: View,
  child: View & Settled,
  left: number,
  top: number,
  right: number,
  bottom: number,
): void {
  if (!parent || !child || child.isCollapsed)
    return ViewHelper.layoutChild(parent, child, left, top, right, bottom);
  const { x, y } = parent._contentOrigin(child);
  const last = child._settledPlace;
  const isSame = last?.left === left && last.top === top && last.right === right && last.bottom === bottom;
  const isAtEdge = __DEV__ && (parent._safeAreaOfChildren || child._safeArea);
  if (isSame && last.x === x && last.y === y && child.isLayoutValid && !isAtEdge) return;
  ViewHelper.layoutChild(parent, child, left, top, right, bottom);
  child._settledPlace = { left, top, right, bottom, x, y };
}
