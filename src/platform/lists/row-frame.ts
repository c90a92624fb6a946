/** Fits a list's scroller to the room that layout gives the list. */
import type { View } from '@nativescript/core';
import { setAttribute } from '../../engine/dom.ts';
import { LineFlow } from '../../engine/virtual/line-flow.ts';
import { StaggeredFlow } from '../../engine/virtual/staggered-flow.ts';
import { Screen } from '../platform/screen/index.ts';
import { limitOf, px } from '../ui/core/view/box.ts';
import { layout } from '../utils/layout-helper/index.ts';
import type { RowFeature } from './row-source.ts';
import type { Rows } from './rows.ts';

export class RowFrame implements RowFeature {
  /** Room above the scroller, in device pixels, for something that stays put. */
  headroom = 0;
  private shape = '';
  /** Set while the list is only as long as its rows: the most it may be, and what it was measured as. */
  private wrapping?: { limit: number; length: number };

  constructor(private readonly rows: Rows) {}

  /** A list with no length of its own is as long as its rows, but at most the screen, so that it still recycles. */
  measure(widthSpec: number, heightSpec: number): void {
    const { list, scroller } = this.rows;
    const { widthPixels, heightPixels } = Screen.mainScreen;
    const width = Number.isFinite(limitOf(widthSpec)) ? limitOf(widthSpec) : widthPixels;
    const height = Number.isFinite(limitOf(heightSpec)) ? limitOf(heightSpec) : heightPixels;
    const { left, top, right, bottom } = list._insets();
    const content = { width: width - left - right, height: height - top - bottom };
    this.wrapping = undefined;
    if (layout.getMeasureSpecMode(heightSpec) !== layout.EXACTLY) {
      this.fit(width, height);
      const { window } = scroller;
      if (this.rows.isHorizontal) {
        const tallest = Math.max(0, ...this.rows.all().map((row) => row.naturalHeight()));
        content.height = Math.min(tallest * window.flow.lanes.count, content.height);
      } else {
        const length = Math.min(window.extent, window.viewport);
        content.height = length + this.headroom - list.effectivePaddingTop - list.effectivePaddingBottom;
      }
      this.wrapping = { limit: window.viewport, length: Math.min(window.extent, window.viewport) };
    }
    list._setContentSize(content.width, content.height, widthSpec, heightSpec);
  }

  onUpdated(): void {
    const { wrapping } = this;
    if (!wrapping || Math.min(this.rows.scroller.window.extent, wrapping.limit) === wrapping.length) return;
    this.wrapping = undefined;
    this.rows.list.requestLayout();
  }

  /** Lays the rows out for a list of this size. */
  fit(width: number, height: number): void {
    const { list, scroller, source } = this.rows;
    const { window, port } = scroller;
    if (__DEV__) list._safeAreaOfChildren = undefined;
    const { left, top, right, bottom } = list._insets();
    const options = source.layout?.(width - left - right, height - top - bottom) ?? {};
    const { isHorizontal = false, isReversed = false, isStaggered = false, lead = 0 } = options;
    const count = Math.max(Math.floor(options.laneCount ?? 1), 1) || 1;
    const isRtl = list.direction === 'rtl';
    const shape = String([isHorizontal, isReversed, isRtl, isStaggered, count]);
    if (shape !== this.shape) {
      this.shape = shape;
      const spanOf =
        source.spanOf && ((index: number) => this.rows.attempt(() => source.spanOf!(index)) ?? 1);
      window.setFlow(new (isStaggered && count > 1 ? StaggeredFlow : LineFlow)({ count, spanOf }));
      port.setAxis({ isHorizontal, isReversed, isRtl });
      for (const row of this.rows.views.owners.values()) row.discardLayout();
      for (const row of scroller.cells.all()) row.frame = undefined;
      scroller.restoreOffset();
    }

    const { across, down } = roomIn(list, width, height - this.headroom);
    const [along, cross] = isHorizontal ? [across, down] : [down, across];
    const [start, end] = isReversed ? [along.end, along.start] : [along.start, along.end];
    window.viewport = along.size;
    window.padding = { start: start + lead, end };
    scroller.cross = { start: cross.start, size: Math.max(cross.size - cross.start - cross.end, 0) };
    port.element.style.top = px(this.headroom);
    setAttribute(port.element, 'aria-label', list.accessibilityLabel);
    scroller.runLayout();
  }
}

type Room = Record<'size' | 'start' | 'end', number>;

/** The room inside a list's border, and its padding in reading order. Rows scroll through the padding. */
function roomIn(list: View, width: number, height: number): Record<'across' | 'down', Room> {
  const safe = list.getSafeAreaInsets();
  const sides = [list.effectivePaddingLeft + safe.left, list.effectivePaddingRight + safe.right];
  const [start, end] = list.direction === 'rtl' ? sides.reverse() : sides;
  return {
    across: {
      size: Math.max(width - list.effectiveBorderLeftWidth - list.effectiveBorderRightWidth, 0),
      start,
      end,
    },
    down: {
      size: Math.max(height - list.effectiveBorderTopWidth - list.effectiveBorderBottomWidth, 0),
      start: list.effectivePaddingTop + safe.top,
      end: list.effectivePaddingBottom + safe.bottom,
    },
  };
}
