/** Marks a layout's children that lie over or under one another, for Android's rule of touches in layout-base.css. */
import type { LayoutBase, View } from '@nativescript/core';
import type { Box } from '../core/view/box.ts';
import { elementOf } from '../core/view/element.ts';

function overlap(a: Box, b: Box): boolean {
  return a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
}

export function markOverlaps(layout: Pick<LayoutBase, 'eachLayoutChild'>): void {
  const children: { view: View; box: Box; isOver?: boolean; isUnder?: boolean }[] = [];
  let bottom = -Infinity;
  layout.eachLayoutChild((view) => {
    const child: (typeof children)[0] = { view, box: view._getCurrentLayoutBounds() };
    // Most children start below all before them.
    if (child.box.top < bottom) {
      for (const earlier of children)
        if (overlap(earlier.box, child.box)) earlier.isUnder = child.isOver = true;
    }
    bottom = Math.max(bottom, child.box.bottom);
    children.push(child);
  });
  if (children.length < 2) return;
  for (const { view, isOver, isUnder } of children) {
    elementOf(view)?.classList.toggle('ns-over', !!isOver);
    elementOf(view)?.classList.toggle('ns-under', !!isUnder);
  }
}
