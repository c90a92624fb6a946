/** The web implementation of nativescript-toast. */
import { SCALE } from '../../platform/platform/screen/index.ts';
import { LONG_MS, SHORT_MS, showToast, type Toast as Shown } from '../_shared/toast/toast.ts';

// The API of @imagene.me/nativescript-toast.
export { ToastDuration, ToastPosition, Toasty } from '../@triniwiz/nativescript-toasty/index.ts';

export const duration = { long: 'long' };

/** The bits of Android's Gravity for each axis. With neither edge, a toast is in the middle. */
const EDGES: Record<number, string | undefined> = {
  0x03: 'left',
  0x05: 'right',
  0x30: 'top',
  0x50: 'bottom',
};

class Toast {
  private shown?: Shown;
  private placing = {};

  constructor(
    private text: string,
    private length: number,
  ) {}

  show(): void {
    this.shown = showToast({
      text: this.text,
      durationMs: this.length ? LONG_MS : SHORT_MS,
      ...this.placing,
    });
  }

  cancel(): void {
    this.shown?.end();
  }

  setText(text: string): void {
    this.text = text;
  }

  /** The offsets are in device pixels. */
  setGravity(gravity: number, x = 0, y = 0): void {
    const place = [0x70, 0x07].map((axis) => EDGES[Number(gravity) & axis] ?? 'center').join(' ');
    this.placing = { place, offset: { x: x / SCALE, y: y / SCALE } };
  }

  /** As on Android: 0 is short, and 1 is long. */
  getDuration(): number {
    return this.length;
  }

  setDuration(length: number): void {
    this.length = length;
  }
}

export function makeText(text: string, length?: string): Toast {
  if (typeof text !== 'string') throw new Error('The `text` parameter is missing.');
  return new Toast(text, typeof length === 'string' && /^l/i.test(length) ? 1 : 0);
}
