/** The web implementation of nativescript-toast. */
import { LONG_MS, SHORT_MS, showToast, type Toast as Shown } from '../_shared/toast/toast.ts';

export const duration = { long: 'long' };

class Toast {
  private shown?: Shown;

  constructor(
    private text: string,
    private length: number,
  ) {}

  show(): void {
    this.shown = showToast({ text: this.text, durationMs: this.length ? LONG_MS : SHORT_MS });
  }

  cancel(): void {
    this.shown?.end();
  }

  setText(text: string): void {
    this.text = text;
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
  return new Toast(text, typeof length === 'string' && /^l/i.test(length) ? 1 : 0);
}
