/** android.widget.Toast. */
import { LONG_MS, SHORT_MS, showToast, type Toast as Shown } from '../../../plugins/_shared/toast/toast.ts';
import { NativeObject } from '../../_shared/object.ts';
import { provide } from '../../_shared/registry.ts';
import { Gravity } from '../view/Gravity.ts';

export class Toast extends NativeObject {
  static readonly LENGTH_SHORT = 0;
  static readonly LENGTH_LONG = 1;
  #text: unknown;
  #duration = 0;
  #place = 'bottom';
  #shown?: Shown;

  static makeText(_context: unknown, text: unknown, duration: number): Toast {
    const toast = new Toast();
    toast.setText(text);
    toast.setDuration(duration);
    return toast;
  }

  setText(text: unknown): void {
    this.#text = text;
  }

  setDuration(duration: number): void {
    this.#duration = duration;
  }

  setGravity(gravity: number): void {
    const vertical = gravity & Gravity.VERTICAL_GRAVITY_MASK;
    this.#place = vertical === Gravity.TOP ? 'top' : vertical === Gravity.BOTTOM ? 'bottom' : 'center';
  }

  show(): void {
    const durationMs = this.#duration === Toast.LENGTH_LONG ? LONG_MS : SHORT_MS;
    this.#shown = showToast({ text: this.#text, durationMs, place: this.#place });
  }

  cancel(): void {
    this.#shown?.end();
  }
}

provide({ 'android.widget.Toast': Toast });
