/** Finds out where the rows on screen went, when a list is told only that something changed. */
import type { Fate } from '../../engine/virtual/item-window.ts';

/** An item source may be costly to read, so the search for a row is bounded. */
const MAX_SEARCHED_ITEMS = 1000;

/** `shown` has the items by their old index, the first on screen first. A row that is not found keeps its index. */
export function followItems(
  shown: Map<number, unknown>,
  growth: number,
  itemAt: (index: number) => unknown,
): (index: number) => Fate {
  const isAt = (index: number, shift: number): boolean =>
    shown.has(index) && itemAt(index + shift) === shown.get(index);
  const shifts = [0, growth];
  const [first] = shown.keys();
  if (first !== undefined && !shifts.some((shift) => isAt(first, shift))) {
    for (let distance = 1; distance < Math.min(Math.abs(growth), MAX_SEARCHED_ITEMS); distance++) {
      if (!isAt(first, distance * Math.sign(growth))) continue;
      shifts.push(distance * Math.sign(growth));
      break;
    }
  }
  return (index) => ({ index: index + (shifts.find((shift) => isAt(index, shift)) ?? 0) });
}
