/** What every way of arranging items has in common. Lengths run along the scrolling axis. */

/** An item's place. A lane is a column of a vertical list, or a row of a horizontal one. */
export interface Slot {
  index: number;
  lane: number;
  span: number;
  start: number;
  size: number;
}

export interface Lanes {
  count: number;
  /** How many lanes an item takes, if not one. More than there are means all of them. */
  spanOf?: (index: number) => number;
}

export interface Arrangement {
  itemCount: number;
  /** The item that stays put while the others are placed around it. */
  anchor: Pick<Slot, 'index' | 'start'>;
  /** The stretch to cover. */
  from: number;
  to: number;
  /** The last arrangement, as far as it still holds. */
  previous: Slot[];
  sizeOf(index: number, span: number): number;
}

export interface Flow {
  readonly lanes: Lanes;
  /** Slots for a run of items that covers the stretch, in the items' order. */
  arrange(request: Arrangement): Slot[];
  /** The items have changed, so what was remembered by index is void. */
  forget(): void;
}

/** Items of no size never cover the stretch, and a long list of them must not all be built. */
export const MAX_EMPTY_ITEMS = 300;

export function spanIn({ count, spanOf }: Lanes, index: number): number {
  return spanOf && count > 1 ? Math.min(Math.max(Math.floor(spanOf(index)) || 1, 1), count) : 1;
}

export function endOf(slot: Slot): number {
  return slot.start + slot.size;
}
