/** Arranges items like masonry: each goes to the shortest lane. An item with a span takes every lane. */
import {
  type Arrangement,
  endOf,
  type Flow,
  type Lanes,
  MAX_EMPTY_ITEMS,
  type Slot,
  spanIn,
} from './flow.ts';

export class StaggeredFlow implements Flow {
  /** One more than the lane that each item had, so that scrolling back finds it there. Zero if it had none. */
  private memory = new Uint16Array();

  constructor(readonly lanes: Lanes) {}

  forget(): void {
    this.memory.fill(0);
  }

  arrange(request: Arrangement): Slot[] {
    const { itemCount, anchor, previous } = request;
    if (this.memory.length !== itemCount) this.memory = new Uint16Array(itemCount);
    for (const slot of previous) this.memory[slot.index] = slot.lane + 1;
    const tops = this.edgesAt(anchor, previous);
    const after = this.forwards(request, [...tops]);
    const slots = [...this.backwards(request, tops), ...after];
    if (slots[0].index > 0 || tops.every((top) => top === tops[0])) return slots;
    // Lanes that were filled backwards do not end level, as the start of the list must.
    this.forget();
    const start = Math.min(...tops);
    return this.forwards({ ...request, anchor: { index: 0, start } }, tops.fill(start));
  }

  /** Where each lane is cut between the items before the anchor and the rest. */
  private edgesAt(anchor: Arrangement['anchor'], previous: Slot[]): number[] {
    return Array.from({ length: this.lanes.count }, (_, lane) => {
      const own = previous.filter((slot) => slot.span > 1 || slot.lane === lane);
      const before = own.findLast((slot) => slot.index < anchor.index);
      return before ? endOf(before) : (own[0]?.start ?? anchor.start);
    });
  }

  private forwards({ itemCount, anchor, to, previous, sizeOf }: Arrangement, ends: number[]): Slot[] {
    const slots: Slot[] = [];
    for (let index = anchor.index, empty = 0; index < itemCount && empty < MAX_EMPTY_ITEMS; index++) {
      if (slots.length > 0 && Math.min(...ends) >= to) break;
      const slot = this.slotFor(index, ends.indexOf(Math.min(...ends)), sizeOf);
      slot.start = slot.span > 1 ? Math.max(...ends) : ends[slot.lane];
      ends.fill(endOf(slot), slot.lane, slot.lane + slot.span);
      const before = previous[index - previous[0]?.index];
      if (before && before.size !== slot.size) this.memory.fill(0, index + 1);
      if (slot.size === 0) empty++;
      slots.push(slot);
    }
    return slots;
  }

  private backwards({ anchor, from, sizeOf }: Arrangement, tops: number[]): Slot[] {
    const slots: Slot[] = [];
    for (let index = anchor.index - 1, empty = 0; index >= 0 && empty < MAX_EMPTY_ITEMS; index--) {
      if (Math.max(...tops) <= from) break;
      const slot = this.slotFor(index, tops.lastIndexOf(Math.max(...tops)), sizeOf);
      slot.start = (slot.span > 1 ? Math.min(...tops) : tops[slot.lane]) - slot.size;
      tops.fill(slot.start, slot.lane, slot.lane + slot.span);
      if (slot.size === 0) empty++;
      slots.unshift(slot);
    }
    return slots;
  }

  private slotFor(index: number, freeLane: number, sizeOf: Arrangement['sizeOf']): Slot {
    const span = spanIn(this.lanes, index) > 1 ? this.lanes.count : 1;
    this.memory[index] = span > 1 ? 1 : this.memory[index] || freeLane + 1;
    return { index, lane: this.memory[index] - 1, span, start: 0, size: sizeOf(index, span) };
  }
}
