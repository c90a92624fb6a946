/** Arranges items in lines, each as long as its longest item: a plain list if there is one lane, else a grid. */
import {
  type Arrangement,
  endOf,
  type Flow,
  type Lanes,
  MAX_EMPTY_ITEMS,
  type Slot,
  spanIn,
} from './flow.ts';

export class LineFlow implements Flow {
  /** With spans, an item's lane depends on every item before it. The first `knownCount` are worked out. */
  private knownLanes = new Uint16Array();
  private knownCount = 0;

  constructor(readonly lanes: Lanes) {}

  forget(): void {
    this.knownCount = 0;
  }

  arrange(request: Arrangement): Slot[] {
    const { itemCount, anchor, from, to } = request;
    const first = this.lineStart(anchor.index, itemCount);
    const slots = this.line(first, request, () => anchor.start);
    let empty = 0;
    for (let last = slots.at(-1)!; last.index < itemCount - 1 && endOf(last) < to; last = slots.at(-1)!) {
      if (last.size === 0 && ++empty > MAX_EMPTY_ITEMS) break;
      slots.push(...this.line(last.index + 1, request, () => endOf(last)));
    }
    empty = 0;
    for (let head = slots[0]; head.index > 0 && head.start > from; head = slots[0]) {
      if (head.size === 0 && ++empty > MAX_EMPTY_ITEMS) break;
      const index = this.lineStart(head.index - 1, itemCount);
      slots.unshift(...this.line(index, request, (size) => head.start - size));
    }
    return slots;
  }

  private line(
    first: number,
    { itemCount, sizeOf }: Arrangement,
    startFor: (size: number) => number,
  ): Slot[] {
    const line: Slot[] = [];
    let size = 0;
    for (let index = first, lane = 0; index < itemCount && lane < this.lanes.count; index++) {
      const span = spanIn(this.lanes, index);
      if (lane + span > this.lanes.count) break;
      size = Math.max(size, sizeOf(index, span));
      line.push({ index, lane, span, start: 0, size: 0 });
      lane += span;
    }
    for (const slot of line) {
      slot.start = startFor(size);
      slot.size = size;
    }
    return line;
  }

  private lineStart(index: number, itemCount: number): number {
    const { lanes } = this;
    if (lanes.count === 1 || !lanes.spanOf) return index - (index % lanes.count);
    if (this.knownLanes.length !== itemCount) {
      this.knownLanes = new Uint16Array(itemCount);
      this.knownCount = 0;
    }
    const known = this.knownLanes;
    let next = this.knownCount && known[this.knownCount - 1] + spanIn(lanes, this.knownCount - 1);
    while (this.knownCount <= index) {
      const span = spanIn(lanes, this.knownCount);
      if (next + span > lanes.count) next = 0;
      known[this.knownCount++] = next;
      next += span;
    }
    while (known[index] > 0) index--;
    return index;
  }
}
