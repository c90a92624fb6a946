/** A virtual scroller: shows any number of items in a few recycled cells, on the browser's own scrolling. */
import { cancelLayout, type LayoutRoot, scheduleLayout } from '../scheduler.ts';
import { type Cell, Cells, type CellSupply } from './cells.ts';
import { endOf, type Slot, spanIn } from './flow.ts';
import { type Fate, ItemWindow } from './item-window.ts';
import { type Frame, type ScrollPhase, ScrollPort } from './scroll-port.ts';

/** Lengths are whole device pixels. */
export interface Adapter<C extends Cell> extends CellSupply<C> {
  /** Called before every update. False puts it off, as for a list on a hidden page. */
  prepare(): boolean;
  measure(cell: C, crossSize: number): number;
  layOut(cell: C, frame: Frame): void;
  /** The header that sticks to the start of the viewport while this item is there. */
  headerOf(index: number): number | undefined;
  /** Whether the cell must stay with its item even far from the viewport. */
  isHeld(cell: C): boolean;
  onUpdated(): void;
  onScroll(phase: ScrollPhase): void;
}

const scrollers = new WeakMap<Element, { onReset(): void }>();

export class VirtualScroller<C extends Cell> implements LayoutRoot {
  readonly window = new ItemWindow();
  readonly port: ScrollPort;
  readonly cells: Cells<C>;
  /** The stretch across the axis that the lanes share. */
  cross = { start: 0, size: 0 };
  isUpdating = false;
  /** The offset that the element has, as far as is known without asking it. */
  private applied = 0;

  constructor(
    private readonly adapter: Adapter<C>,
    scale: number,
  ) {
    this.cells = new Cells(adapter);
    this.port = new ScrollPort(scale, (phase) => {
      if (phase === 'end') this.invalidate();
      adapter.onScroll(phase);
    });
    const { element } = this.port;
    element.addEventListener('scroll', () => this.onScrolled(), { passive: true });
    scrollers.set(element, { onReset: () => this.restoreOffset() });
  }

  invalidate(): void {
    scheduleLayout(this);
  }

  /** An element that leaves the document loses its offset, and no event says so. */
  restoreOffset(): void {
    this.applied = this.window.offset > 0 ? NaN : 0;
    this.invalidate();
  }

  /** The items have changed. Returns the cells whose items are gone, which the caller must release. */
  remap(itemCount: number, fateOf: (index: number) => Fate): C[] {
    this.window.remap(itemCount, fateOf);
    this.invalidate();
    return this.cells.remap(itemCount, fateOf);
  }

  /** Moves the viewport by a distance, at once. */
  scrollBy(distance: number): void {
    const { window } = this;
    window.scrollTo(Math.min(Math.max(window.offset + Math.round(distance), 0), window.maxOffset));
    this.runLayout();
  }

  runLayout(): void {
    if (this.isUpdating) return this.invalidate();
    if (!this.adapter.prepare()) return;
    cancelLayout(this);
    this.isUpdating = true;
    try {
      this.update();
    } finally {
      this.isUpdating = false;
    }
    this.adapter.onUpdated();
  }

  private onScrolled(): void {
    const offset = Math.min(Math.max(this.port.read(), 0), this.window.maxOffset);
    // The echo of an offset that was written, which the browser may have rounded.
    const isEcho = !(Math.abs(offset - this.applied) >= (offset === 0 ? 1 : this.port.scale));
    if (isEcho) return;
    this.window.scrollTo(this.window.offset + offset - this.applied);
    this.applied = offset;
    const hasHeaders =
      this.window.slots.length > 0 && this.adapter.headerOf(this.window.slots.at(-1)!.index) !== undefined;
    if (hasHeaders || !this.window.isAmple) this.runLayout();
    this.port.noteMovement();
  }

  private update(): void {
    const { window, cells, port, adapter } = this;
    this.releaseDistant();
    window.update((index, span) => this.measure(index, span), !port.isMoving);

    const first = window.slots.find((slot) => endOf(slot) > window.offset);
    const header = first && adapter.headerOf(first.index);
    if (header !== undefined) cells.obtain(header);
    for (const cell of cells.all()) {
      const slot = window.slotOf(cell.index);
      if (slot) this.place(cell, slot);
      else if (cell.index === header || adapter.isHeld(cell)) this.park(cell.index);
      else cells.release(cell);
    }
    // The browser builds a moved element's boxes anew, so the order waits until the list is at rest.
    for (const { element } of port.isMoving ? cells.attach(port.sheet) : cells.order(port.sheet)) {
      for (const inner of element.getElementsByClassName('ns-list-scroller')) scrollers.get(inner)?.onReset();
    }
    port.setExtent(window.extent);
    if (window.offset !== this.applied) port.write((this.applied = window.offset));
  }

  /** Frees the cells at either end that have scrolled out of reach, so that the arriving items can have them. */
  private releaseDistant(): void {
    const { slots, from, to, target } = this.window;
    const isNear = (slot: Slot): boolean => endOf(slot) >= from && slot.start <= to;
    const staysNear = !target || this.window.slotOf(target.index);
    const first = staysNear ? slots.findIndex(isNear) : -1;
    const last = staysNear ? slots.findLastIndex(isNear) : -1;
    for (const slot of [...slots.slice(0, Math.max(first, 0)), ...slots.slice(last + 1)]) {
      const cell = this.cells.at(slot.index);
      if (cell && !this.adapter.isHeld(cell) && this.adapter.headerOf(slot.index) !== slot.index)
        this.cells.release(cell);
    }
  }

  private laneEdge(lane: number): number {
    return Math.round((this.cross.size * lane) / this.window.flow.lanes.count);
  }

  private measure(index: number, span: number): number {
    return this.adapter.measure(this.cells.obtain(index), this.laneEdge(span));
  }

  /** Keeps a cell just outside the window, on its item's side. */
  private park(index: number): void {
    const { window } = this;
    const span = spanIn(window.flow.lanes, index);
    const size = this.measure(index, span);
    const start = index < window.slots[0].index ? window.start - size : window.end;
    this.place(this.cells.obtain(index), { index, lane: 0, span, start, size });
  }

  private place(cell: C, { index, lane, span, start, size }: Slot): void {
    const crossStart = this.cross.start + this.laneEdge(lane);
    const frame = { start, size, crossStart, crossSize: this.laneEdge(span) };
    this.adapter.layOut(cell, frame);
    // CSS makes a header's content stick for as long as its cell lasts, so the cell reaches to the next header.
    if (this.adapter.headerOf(index) === index) {
      const next = this.window.slots.find(
        (slot) => slot.index > index && this.adapter.headerOf(slot.index) !== index,
      );
      frame.size = (next?.start ?? this.window.end) - start;
    }
    const old = cell.frame;
    const isSame =
      old?.start === start &&
      old.size === frame.size &&
      old.crossStart === crossStart &&
      old.crossSize === frame.crossSize;
    if (!isSame) this.port.place(cell.element, (cell.frame = frame));
  }
}
