/**
 * Decides which items are near the viewport, and where. Lengths are whole device pixels.
 *
 * Nothing is kept for the other items. Those in the window are placed around one that is already on screen, so a change
 * elsewhere cannot move them; the room before and after is an estimate. When the room before proves wrong, the items
 * and the scroll offset are shifted together, which shows as no movement.
 */
import { type Arrangement, endOf, type Flow, type Slot, spanIn } from './flow.ts';
import { LineFlow } from './line-flow.ts';
import { Ruler } from './ruler.ts';

/** What became of an item. If it is gone, `index` is where it would be. */
export interface Fate {
  index: number;
  isGone?: boolean;
}

/** An item, and where to put it: 0 is the start of the viewport, 1 its end. */
export interface Target {
  index: number;
  alignment: number;
  /** Room to leave at the start, as for a sticky header. */
  clearance?: number;
}

type Anchor = Arrangement['anchor'];

/** The browser scrolls ahead of the script, so items are ready this far beyond each edge, in viewports. */
const OVERSCAN = 0.75;
const LEAST_OVERSCAN = 0.3;
/** A move of more viewports than this is a leap to a fraction of the list, not a distance. */
const LEAP_VIEWPORTS = 20;
/** The share by which the room before the window may differ from the estimate at rest. */
const TOLERATED_DRIFT = 0.1;

export class ItemWindow {
  flow: Flow = new LineFlow({ count: 1 });
  itemCount = 0;
  offset = 0;
  viewport = 0;
  padding = { start: 0, end: 0 };
  slots: Slot[] = [];
  /** The length of the sheet that scrolls. */
  extent = 0;
  target?: Target;
  readonly ruler = new Ruler();
  private pinned?: Anchor;
  /** Whether every position was reached from the first item by measuring. */
  private isExact = true;
  private mustRebase = false;

  get from(): number {
    return this.offset - this.viewport * OVERSCAN;
  }

  get to(): number {
    return this.offset + this.viewport * (1 + OVERSCAN);
  }

  get maxOffset(): number {
    return Math.max(this.extent - this.viewport, 0);
  }

  get start(): number {
    return this.slots.reduce((least, slot) => Math.min(least, slot.start), Infinity);
  }

  get end(): number {
    return this.slots.reduce((most, slot) => Math.max(most, endOf(slot)), -Infinity);
  }

  /** Whether the items in place reach well past the viewport. Adding them a few at a time spares most frames any work. */
  get isAmple(): boolean {
    const { slots, viewport, offset } = this;
    const hasAnEnd = slots.length === 0 || slots[0].index === 0 || slots.at(-1)!.index === this.itemCount - 1;
    if (hasAnEnd || this.target || this.flow.lanes.count > 1) return false;
    return (
      this.start <= offset - viewport * LEAST_OVERSCAN && this.end >= offset + viewport * (1 + LEAST_OVERSCAN)
    );
  }

  slotOf(index: number): Slot | undefined {
    const slot = this.slots[index - this.slots[0]?.index];
    return slot?.index === index ? slot : undefined;
  }

  isVisible(slot: Slot): boolean {
    return endOf(slot) > this.offset && slot.start < this.offset + this.viewport;
  }

  /** Arranges the same items in another way, from the one that is first on screen. */
  setFlow(flow: Flow): void {
    this.remap(this.itemCount, (index) => ({ index }));
    this.slots = [];
    this.flow = flow;
    this.ruler.loosen();
  }

  /** The items have changed. What is first on screen stays there, unless the list is at its very start. */
  remap(itemCount: number, fateOf: (index: number) => Fate): void {
    const anchor = this.pinned ?? this.slots.find((slot) => this.isVisible(slot));
    const shift = anchor && this.offset > 0 ? fateOf(anchor.index).index - anchor.index : 0;
    this.pinned = anchor && { index: anchor.index + shift, start: anchor.start };
    if (this.target) this.target.index = fateOf(this.target.index).index;
    const broken = this.slots.findIndex((slot) => {
      const { index, isGone } = fateOf(slot.index);
      return isGone || index !== slot.index + shift || index >= itemCount;
    });
    if (broken >= 0) this.slots = this.slots.slice(0, broken);
    this.slots = this.slots.map((slot) => ({ ...slot, index: slot.index + shift }));
    this.mustRebase ||= shift !== 0;
    this.itemCount = itemCount;
    this.flow.forget();
  }

  /** The viewport has been moved. */
  scrollTo(offset: number): void {
    if (Math.abs(offset - this.offset) > this.viewport) this.pinned = undefined;
    this.offset = offset;
  }

  /** Places the items. This may change `offset`, which the caller must then apply. */
  update(sizeOf: Arrangement['sizeOf'], isAtRest: boolean): void {
    const { itemCount, padding, viewport } = this;
    if (itemCount === 0) return this.empty();
    const known = this.slots;
    const arrange = ({ index, start }: Anchor): void => {
      const { from, to, slots: previous } = this;
      this.slots = this.flow.arrange({ itemCount, anchor: { index, start }, from, to, previous, sizeOf });
    };

    arrange(this.chooseAnchor(sizeOf));
    // Twice, since staggered lanes that reach the first item are laid anew, which moves their end.
    for (let round = 0; round < 2; round++) {
      if (this.slots.at(-1)!.index === itemCount - 1 && this.end + padding.end < this.offset + viewport) {
        this.offset = this.end + padding.end - viewport;
        arrange(this.slots[0]);
      }
      if (this.slots[0].index === 0 && this.start - padding.start > this.offset) {
        this.offset = this.start - padding.start;
        arrange(this.slots[0]);
      }
    }
    for (const { index, size, span } of this.slots) {
      if (!known[index - known[0]?.index]) this.ruler.sample((size * span) / this.flow.lanes.count);
    }
    this.rebase(isAtRest);
    const following = itemCount - 1 - this.slots.at(-1)!.index;
    this.extent = this.end + this.ruler.roomFor(following, itemCount) + padding.end;
  }

  private empty(): void {
    this.slots = [];
    this.pinned = this.target = undefined;
    this.offset = 0;
    this.extent = this.padding.start + this.padding.end;
  }

  private chooseAnchor(sizeOf: Arrangement['sizeOf']): Anchor {
    const { itemCount, slots, offset, pinned } = this;
    let { target } = this;
    this.pinned = this.target = undefined;
    if (!target && pinned) {
      if (pinned.index < itemCount) return pinned;
      target = { index: itemCount - 1, alignment: 1 };
    }
    if (!target && offset <= 0 && slots[0]?.index !== 0) {
      this.slots = [];
      return { index: 0, start: this.padding.start };
    }
    if (!target && offset > 0 && offset >= this.maxOffset - 1 && !this.slotOf(itemCount - 1))
      target = { index: itemCount - 1, alignment: 0 };
    if (target) return this.seek(target, sizeOf);
    if (this.end < this.from || this.start > this.to) return this.leap();
    return slots.find((slot) => endOf(slot) > offset) ?? slots.at(-1)!;
  }

  private seek({ index, alignment, clearance = 0 }: Target, sizeOf: Arrangement['sizeOf']): Anchor {
    index = Math.min(Math.max(index, 0), this.itemCount - 1);
    const slot = this.slotOf(index);
    const size = slot?.size ?? sizeOf(index, spanIn(this.flow.lanes, index));
    const lead = Math.round(clearance + (this.viewport - clearance - size) * alignment);
    if (slot) {
      this.offset = slot.start - (index === 0 ? Math.max(lead, this.padding.start) : lead);
      return slot;
    }
    this.slots = [];
    this.mustRebase = true;
    return { index, start: this.offset + (index === 0 ? Math.max(lead, this.padding.start) : lead) };
  }

  /** The viewport has left the window behind, so the item that it has reached is an estimate. */
  private leap(): Anchor {
    const { ruler, itemCount, offset, slots } = this;
    const distance = offset - this.start;
    const exactIndex =
      Math.abs(distance) < this.viewport * LEAP_VIEWPORTS
        ? slots[0].index + distance / ruler.pitch
        : ruler.indexAt(offset - this.padding.start, itemCount);
    const within = Math.min(Math.max(exactIndex + 1e-6, 0), itemCount - 1);
    const index = Math.floor(within) - (Math.floor(within) % this.flow.lanes.count);
    this.slots = [];
    this.isExact = false;
    return { index, start: offset - Math.round((within - index) * ruler.pitch) };
  }

  /** Moving the offset can stop a fling, so while the list moves it is done only if the room is running out. */
  private rebase(isAtRest: boolean): void {
    const first = this.slots[0].index;
    const room = this.start - this.padding.start;
    const wanted = this.ruler.roomFor(first, this.itemCount);
    const isShort = room <= (this.isExact ? 0 : Math.min(wanted / 2, this.viewport));
    const hasDrifted = isAtRest && !this.isExact && Math.abs(room - wanted) > wanted * TOLERATED_DRIFT;
    if (first > 0 && !this.mustRebase && !isShort && !hasDrifted) return;
    this.isExact = first === 0;
    this.mustRebase = false;
    const shift = wanted - room;
    this.offset = Math.max(this.offset + shift, 0);
    if (shift !== 0) for (const slot of this.slots) slot.start += shift;
  }
}

/** The fates of items when `removed` of them at `start` give way to `added` others. */
export function spliced(start: number, removed: number, added: number): (index: number) => Fate {
  return (index) => {
    if (index < start) return { index };
    if (index >= start + removed) return { index: index + added - removed };
    return index < start + added ? { index } : { index: start + added, isGone: true };
  };
}

/** The fates of items when one of them moves. */
export function moved(from: number, to: number): (index: number) => Fate {
  return (index) => {
    if (index === from) return { index: to };
    const without = index > from ? index - 1 : index;
    return { index: without >= to ? without + 1 : without };
  };
}
