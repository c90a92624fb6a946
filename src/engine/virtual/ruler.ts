/** Estimates where items that are not on screen lie, on a sheet no longer than a browser can draw. */

/** Browsers cap an element at 17 to 33 million pixels, and place things inexactly from half of that. */
export const MAX_SHEET_DEVICE_PX = 6_000_000;
/** A longer list is squeezed in its middle only, so that there is always real room to scroll to either end. */
const TRUE_END_DEVICE_PX = 500_000;
/** After so many items the estimate stays, so that the scroll bar does. */
const ENOUGH_SAMPLES = 500;

export class Ruler {
  private total = 0;
  private samples = 0;

  /** The length that one item adds to the list, on average. */
  get pitch(): number {
    return Math.max(this.total / this.samples || 0, 1);
  }

  sample(length: number): void {
    if (this.samples >= ENOUGH_SAMPLES) return;
    this.total += length;
    this.samples++;
  }

  /** Keeps the estimate, but lets the next items outweigh it. */
  loosen(): void {
    if (this.samples === 0) return;
    this.total = this.pitch * 1e-6;
    this.samples = 1e-6;
  }

  /** The room that the items before `index` get on the sheet. By symmetry, also that of the last `index` items. */
  roomFor(index: number, itemCount: number): number {
    const length = itemCount * this.pitch;
    return Math.round(rescale(index * this.pitch, length, Math.min(length, MAX_SHEET_DEVICE_PX)));
  }

  /** The inverse of `roomFor`, with a fraction for a place within an item. */
  indexAt(room: number, itemCount: number): number {
    const length = itemCount * this.pitch;
    return rescale(room, Math.min(length, MAX_SHEET_DEVICE_PX), length) / this.pitch;
  }
}

function rescale(position: number, from: number, to: number): number {
  if (from === to || position <= TRUE_END_DEVICE_PX) return position;
  if (position >= from - TRUE_END_DEVICE_PX) return to - (from - position);
  const ratio = (to - 2 * TRUE_END_DEVICE_PX) / (from - 2 * TRUE_END_DEVICE_PX);
  return TRUE_END_DEVICE_PX + (position - TRUE_END_DEVICE_PX) * ratio;
}
