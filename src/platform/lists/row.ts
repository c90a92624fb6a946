/** One recycled cell of a list: an element, and the app's views in it. */
import type { View } from '@nativescript/core';
import { createElement } from '../../engine/dom.ts';
import type { Cell } from '../../engine/virtual/cells.ts';
import type { Frame } from '../../engine/virtual/scroll-port.ts';
import { exactly, pixels, UNLIMITED } from '../ui/core/view/box.ts';
import { ViewHelper } from '../ui/core/view/view-helper/index.ts';

/** A row whose template threw keeps some room, or a long list would try every one of its items. */
const FAILED_ROW_DIP = 48;

export class Row implements Cell {
  readonly element = createElement('div', 'ns-row');
  index = -1;
  isStale = true;
  frame?: Frame;
  item: unknown;
  /** Its place among the items, as told to screen readers. Other rows have none. */
  position?: { index: number; count: number };
  /** The view that the template made. */
  view?: View;
  /** The list's child: `view`, or a layout around it if it has no element. */
  root?: View;
  /** A view under the row and as large as it, such as its swipe actions. */
  underlay?: View;
  /** The length along the axis that the list dictates, in device pixels. */
  fixedSize?: number;
  /** Room after the view for a divider, in device pixels. */
  gap = 0;
  private measured = { cross: -1, fixed: undefined as number | undefined, size: 0 };
  private laidOut = { width: -1, height: -1 };

  /** Only rows of one kind can take each other's items. */
  constructor(readonly kind: unknown) {
    this.element.tabIndex = -1;
  }

  get needsLayout(): boolean {
    return isInvalid(this.root) || isInvalid(this.underlay);
  }

  discardLayout(): void {
    this.measured.cross = this.laidOut.width = -1;
  }

  measure(cross: number, isHorizontal: boolean): number {
    const { root, measured, fixedSize: fixed } = this;
    if (!root) return fixed ?? pixels(FAILED_ROW_DIP);
    if (root.isCollapsed) return fixed ?? 0;
    if (!isInvalid(root) && cross === measured.cross && fixed === measured.fixed) return measured.size;
    const along = fixed === undefined ? UNLIMITED : exactly(fixed);
    const size = isHorizontal
      ? ViewHelper.measureChild(null!, root, along, exactly(cross)).measuredWidth
      : ViewHelper.measureChild(null!, root, exactly(cross), along).measuredHeight;
    this.measured = { cross, fixed, size: (fixed ?? size) + this.gap };
    this.laidOut.width = -1;
    return this.measured.size;
  }

  /** The height that the row would like in a horizontal list. */
  naturalHeight(): number {
    this.discardLayout();
    const width = this.fixedSize === undefined ? UNLIMITED : exactly(this.fixedSize);
    return ViewHelper.measureChild(null!, this.root!, width, UNLIMITED).measuredHeight;
  }

  layOut({ size, crossSize }: Frame, isHorizontal: boolean): void {
    const width = isHorizontal ? size : crossSize;
    const height = isHorizontal ? crossSize : size - this.gap;
    const isResized = width !== this.laidOut.width || height !== this.laidOut.height;
    if (isResized) this.laidOut = { width, height };
    if (this.root && isResized) {
      // A grid stretches an item to the longest in its line.
      if (size !== this.measured.size)
        ViewHelper.measureChild(null!, this.root, exactly(width), exactly(height));
      ViewHelper.layoutChild(null!, this.root, 0, 0, width, height);
    }
    if (this.underlay && (isResized || isInvalid(this.underlay))) {
      ViewHelper.measureChild(null!, this.underlay, exactly(width), exactly(height));
      ViewHelper.layoutChild(null!, this.underlay, 0, 0, width, height);
    }
  }
}

function isInvalid(view: View | undefined): boolean {
  return !!view && !view.isCollapsed && !view.isLayoutValid;
}
