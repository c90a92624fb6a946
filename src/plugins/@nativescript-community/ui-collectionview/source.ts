/** A CollectionView's rows: their sizes, their views and their events. */
import * as common from '@nativescript-community/ui-collectionview/index-common';
import { type CoreTypes, GridLayout, Length, PercentLength, type View } from '@nativescript/core';
import type { ScrollPhase } from '../../../engine/virtual/scroll-port.ts';
import { reportAbsent } from '../../../platform/absent/report.ts';
import { bindItem, countOf, itemOf } from '../../../platform/lists/items.ts';
import { LoadMore } from '../../../platform/lists/load-more.ts';
import type { Row } from '../../../platform/lists/row.ts';
import type { RowLayout, RowSource } from '../../../platform/lists/row-source.ts';
import { SCALE } from '../../../platform/platform/screen/index.ts';
import type { CollectionView } from './index.ts';

const SCROLL_EVENTS = { start: 'scrollStart', move: 'scroll', release: undefined, end: 'scrollEnd' };

/** Zero for `auto`. Rounded down, so that two halves of an odd length still fit side by side. */
function lengthIn(length: CoreTypes.PercentLengthType, whole: number): number {
  const isShare = typeof length === 'object' && length?.unit === '%';
  return isShare ? Math.floor(whole * length.value) : PercentLength.toDevicePixels(length, 0, whole) || 0;
}

export class CollectionSource implements RowSource {
  private readonly loadMore = new LoadMore();
  private lastOffset = 0;

  constructor(private readonly list: CollectionView) {}

  count(): number {
    return countOf(this.list.items);
  }

  itemAt(index: number): unknown {
    return itemOf(this.list.items, index);
  }

  kindOf(index: number): string {
    const { list } = this;
    return list._itemTemplateSelector?.call(list, this.itemAt(index), index, list.items) ?? 'default';
  }

  layout(width: number, height: number): RowLayout {
    const { list } = this;
    const sizes = {
      _innerWidth: width,
      _innerHeight: height,
      _effectiveColWidth: lengthIn(list.colWidth, width),
      _effectiveRowHeight: lengthIn(list.rowHeight, height),
    };
    Object.assign(list, sizes);
    for (const row of list._rows!.all()) list._rows!.attempt(() => this.size(row, row.index));
    if (!['grid', 'waterfall'].includes(list.layoutStyle))
      reportAbsent(`CollectionView's layoutStyle "${list.layoutStyle}"`, 'It is shown as a grid.');
    return {
      isHorizontal: list.isHorizontal(),
      isReversed: list.reverseLayout,
      isStaggered: list.layoutStyle === 'waterfall',
      laneCount: list.computeSpanCount(),
    };
  }

  spanOf(index: number): number {
    return typeof this.list.spanSize === 'function' ? this.list.spanSize(this.itemAt(index), index) : 1;
  }

  bind(row: Row, index: number, show: (view: View) => void): void {
    const { list } = this;
    const made: View | undefined =
      row.view ?? list.getViewForViewType(common.ListViewViewTypes.ItemView, String(row.kind));
    if (made) bindItem(made, row.item);
    const view = this.notify('itemLoading', row, index, made).view ?? list._getDefaultItemContent();
    if (view !== made) bindItem(view, row.item);
    show(view);
    this.size(row, index);
    view.notify({ eventName: 'binded', object: view });
    list.notify({ eventName: 'displayItem', object: list, index });
  }

  /** An item's overlap is the margin of a layout around it. */
  wrap(view: View): View | undefined {
    if (typeof this.list.itemOverlap !== 'function') return undefined;
    const layout = new GridLayout();
    layout.addChild(view);
    return layout;
  }

  onTap(row: Row): void {
    this.notify('itemTap', row);
  }

  onRecycle(row: Row): void {
    if (row.view) this.notify('itemRecycling', row);
  }

  onDispose(row: Row): void {
    if (row.view) this.notify('itemDisposing', row);
  }

  onUpdated(): void {
    const { list } = this;
    list.notify({ eventName: 'layoutCompleted', object: list });
    if (list._rows && this.loadMore.isDue(list._rows, list.loadMoreThreshold))
      list.notify({ eventName: 'loadMoreItems', object: list });
  }

  onScroll(phase: ScrollPhase): void {
    const { list } = this;
    const eventName = SCROLL_EVENTS[phase];
    if (!eventName || !list._rows) return;
    const { offset, maxOffset } = list._rows.scroller.window;
    const step = offset - this.lastOffset;
    if (phase !== 'start') this.lastOffset = offset;
    list.notify({
      eventName,
      object: list,
      scrollOffset: offset / SCALE,
      scrollSize: maxOffset / SCALE,
      scrollOffsetPercentage: offset / maxOffset || 0,
      dx: list.isHorizontal() ? step : 0,
      dy: list.isHorizontal() ? 0 : step,
    });
  }

  private size(row: Row, index: number): void {
    const { list } = this;
    const size = list.isHorizontal() ? list._effectiveColWidth : list.getEffectiveRowHeightForIndex(index);
    row.fixedSize = size || undefined;
    if (typeof list.itemOverlap !== 'function' || !row.root || row.root === row.view) return;
    const sides = list.itemOverlap(row.item, index).map((side) => Length.toDevicePixels(side, 0));
    const [top, right, bottom, left] = sides;
    row.root.margin = sides.map((side) => `${side}px`).join(' ');
    row.element.style.zIndex = String(index);
    if (size) row.fixedSize = size + (list.isHorizontal() ? left + right : top + bottom);
  }

  private notify(eventName: string, row: Row, index = row.index, view = row.view): { view?: View } {
    const args = { eventName, object: this.list, index, view, item: row.item, bindingContext: row.item };
    this.list.notify(args);
    return args;
  }
}
