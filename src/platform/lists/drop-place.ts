/** Decides which place a dragged row takes. */
import type { Slot } from '../../engine/virtual/flow.ts';

/**
 * A row passes another when its leading edge crosses the other's middle. After the two have changed places the
 * opposite test fails, so rows of different sizes do not flutter.
 */
export function dropPlace(slots: Slot[], own: Slot, start: number, lane: number): number {
  const inLane = slots.filter((slot) => slot.lane <= lane && lane < slot.lane + slot.span);
  const middle = (slot: Slot): number => slot.start + slot.size / 2;
  const place =
    inLane.findLast((slot) => slot.start > own.start && start + own.size > middle(slot)) ??
    inLane.find((slot) => slot.start < own.start && start < middle(slot) && start < own.start) ??
    inLane.find((slot) => slot.start === own.start);
  return (place ?? own).index;
}
