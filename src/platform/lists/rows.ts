/** The rows of a list: joins a source of rows and the list's views to a virtual scroller. */
import type { View } from '@nativescript/core';
import { setAttribute } from '../../engine/dom.ts';
import { cancelLayout } from '../../engine/scheduler.ts';
import { type Fate, moved, spliced } from '../../engine/virtual/item-window.ts';
import { type Adapter, VirtualScroller } from '../../engine/virtual/scroller.ts';
import { Travel } from '../../engine/virtual/travel.ts';
import { SCALE } from '../platform/screen/index.ts';
import { followItems } from './follow-items.ts';
import type { Splice } from './items.ts';
import type { Row } from './row.ts';
import type { RowFeature, RowSource } from './row-source.ts';
import { RowViews } from './row-views.ts';

export class Rows {
  readonly scroller = new VirtualScroller(this.adapter(), SCALE);
  readonly travel = new Travel(this.scroller);
  readonly views: RowViews;
  readonly features: RowFeature[] = [];
  private needs?: 'refresh' | 'rebuild' = 'refresh';
  /** The rows made from the present templates. Any other is discarded when it is released. */
  private readonly current = new Set<Row>();
  private readonly reported = new Set<string>();

  constructor(
    readonly list: View,
    readonly source: RowSource,
  ) {
    this.views = new RowViews(list, source);
  }

  get isHorizontal(): boolean {
    return this.scroller.port.axis.isHorizontal;
  }

  get count(): number {
    this.catchUp();
    return this.scroller.window.itemCount;
  }

  /** The rows that have an item, in no order. */
  all(): Row[] {
    this.catchUp();
    return this.scroller.cells.all();
  }

  at(index: number): Row | undefined {
    this.catchUp();
    return this.scroller.cells.at(index);
  }

  /** The row of this list in which an event happened. */
  around(target: EventTarget | null): Row | undefined {
    return this.all().find((row) => row.element.contains(target as Node));
  }

  /** Whether the row still has the item that it shows. A plain array can change with no word to the list. */
  isCurrent(row: Row): boolean {
    this.catchUp();
    if (row.index < 0) return false;
    if (Object.is(row.item, this.source.itemAt(row.index))) return true;
    // An item source may make a new object for each reading.
    if (!Object.is(this.source.itemAt(row.index), this.source.itemAt(row.index))) return true;
    const { item } = row;
    this.refresh();
    this.catchUp();
    return row.index >= 0 && Object.is(item, this.source.itemAt(row.index));
  }

  /** The indexes of the rows on screen, in order. */
  visible(): number[] {
    const { window } = this.scroller;
    return window.slots.filter((slot) => window.isVisible(slot)).map((slot) => slot.index);
  }

  /** Anything about the items may have changed. */
  refresh(): void {
    this.needs ??= 'refresh';
    this.scroller.invalidate();
  }

  /** The templates have changed. */
  rebuild(): void {
    this.needs = 'rebuild';
    this.scroller.invalidate();
  }

  /** Rows were added, removed or replaced. Without the details, this is a refresh. */
  splice(splice: Splice | undefined): void {
    if (!splice || this.needs || this.scroller.isUpdating) return this.refresh();
    const { start, removed, added } = splice;
    for (const row of this.all()) row.isStale ||= row.index >= start && row.index < start + removed;
    this.remap(spliced(start, removed, added));
  }

  /** One row has changed places. The viewport stays where it is, rather than follow any row. */
  move(from: number, to: number): void {
    const { window, cells } = this.scroller;
    this.source.count();
    window.remap(window.itemCount, (index) => ({ index }));
    for (const row of cells.remap(window.itemCount, moved(from, to))) cells.release(row);
    this.scroller.runLayout();
  }

  remap(fateOf: (index: number) => Fate): void {
    const gone = this.scroller.remap(this.source.count(), fateOf);
    for (const row of gone) {
      for (const feature of this.features) feature.onRemove?.(row);
      this.scroller.cells.release(row);
    }
    for (const row of this.scroller.cells.all()) {
      // An event may be wrong about where a change was, and an in-place sort raises none.
      if (row.item === this.source.itemAt(row.index)) continue;
      row.isStale = true;
      this.vacate(row);
    }
  }

  /** Scrolls to a row. With no alignment, only as far as it takes to show it. */
  reveal(index: number, alignment: number | undefined, isAnimated = false): void {
    this.scroller.runLayout();
    const header = this.source.headerOf?.(index);
    const sticky = header === index ? undefined : this.all().find((row) => this.isSticky(row.index));
    const clearance = sticky?.measure(this.scroller.cross.size, false) ?? 0;
    alignment ??= this.travel.nearestAlignment(index, clearance);
    if (alignment !== undefined) this.travel.toItem({ index, alignment, clearance }, isAnimated);
  }

  dispose(): void {
    this.travel.stop();
    for (const feature of this.features) feature.dispose?.();
    this.discardRows();
    cancelLayout(this.scroller);
  }

  /** Runs the app's code for one row. If it throws, that is reported once and the other rows stay. */
  attempt<T>(work: () => T): T | undefined {
    try {
      return work();
    } catch (error) {
      if (!this.reported.has(String(error))) reportError(error);
      this.reported.add(String(error));
      return undefined;
    }
  }

  private isSticky(index: number): boolean {
    return this.source.headerOf?.(index) === index;
  }

  private catchUp(): void {
    const { needs, scroller, source } = this;
    if (!needs || scroller.isUpdating) return;
    this.needs = undefined;
    this.reported.clear();
    const [first = 0] = this.visible();
    const rows = scroller.cells.all().sort((a, b) => Number(b.index === first) - Number(a.index === first));
    for (const row of rows) row.isStale = true;
    const count = source.count();
    const shown = new Map(rows.map((row) => [row.index, row.item]));
    const itemAt = (index: number): unknown => (index >= 0 && index < count ? source.itemAt(index) : shown);
    this.remap(source.follow?.(shown) ?? followItems(shown, count - scroller.window.itemCount, itemAt));
    if (needs === 'rebuild') this.discardRows();
  }

  private discardRows(): void {
    this.current.clear();
    for (const row of this.scroller.cells.all()) this.scroller.cells.release(row);
    for (const row of this.views.drain()) this.discard(row);
  }

  private discard(row: Row): void {
    this.source.onDispose?.(row);
    this.views.clear(row);
  }

  private vacate(row: Row): void {
    for (const feature of this.features) feature.onVacate?.(row);
  }

  private fill(index: number, current?: Row): Row {
    const { source, views } = this;
    const kind = this.attempt(() => source.kindOf(index));
    const row = current && current.kind === kind ? current : views.take(kind);
    this.current.add(row);
    const isBound = this.attempt(() => {
      if (kind === undefined) return false;
      row.item = source.itemAt(index);
      source.bind(row, index, (view) => views.show(row, view));
      return true;
    });
    if (!isBound) views.clear(row);
    row.element.classList.toggle('ns-row-sticky', this.isSticky(index));
    row.element.role ??= 'listitem';
    return row;
  }

  private describe(row: Row): void {
    const { source } = this;
    const { itemCount } = this.scroller.window;
    const position = source.positionOf
      ? source.positionOf(row.index)
      : { index: row.index, count: itemCount };
    if (row.position?.index === position?.index && row.position?.count === position?.count) return;
    row.position = position;
    setAttribute(row.element, 'aria-posinset', position && position.index + 1);
    setAttribute(row.element, 'aria-setsize', position?.count);
  }

  private adapter(): Adapter<Row> {
    return {
      prepare: () => {
        // The views of a list that is not loaded have no styles to be measured by.
        if (!this.list.isLoaded || this.scroller.cross.size === 0) return false;
        // A plain array can shrink with no word to the list.
        if (!this.needs && this.source.count() < this.scroller.window.itemCount) this.needs = 'refresh';
        this.catchUp();
        return true;
      },
      fill: (index, current) => this.fill(index, current),
      recycle: (row) => {
        this.vacate(row);
        this.source.onRecycle?.(row);
        if (this.current.has(row)) this.views.store(row);
        else this.discard(row);
      },
      measure: (row, crossSize) => row.measure(crossSize, this.isHorizontal),
      layOut: (row, frame) => {
        row.layOut(frame, this.isHorizontal);
        this.describe(row);
      },
      headerOf: (index) => this.source.headerOf?.(index),
      isHeld: (row) => this.features.some((feature) => feature.holds?.(row)),
      onUpdated: () => {
        if (this.scroller.cells.all().some((row) => row.needsLayout)) this.scroller.invalidate();
        for (const feature of this.features) feature.onUpdated?.();
        this.source.onUpdated?.();
      },
      onScroll: (phase) => {
        for (const feature of this.features) feature.onScroll?.(phase);
        this.source.onScroll?.(phase);
      },
    };
  }
}
