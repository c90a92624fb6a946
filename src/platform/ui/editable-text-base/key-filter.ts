/** Keeps out of a field what its `keyboardType` would not let a phone's user type. */
import { IS_IOS_LOOK } from '../../look/look.ts';

const NUMBER = /[\d.+-]/;
/** iOS has no filters, but its pads for these three have no other keys. */
const KEYS: Record<string, RegExp | undefined> = {
  integer: /\d/,
  decimal: NUMBER,
  phone: /[\d#*+\-(),/N.; ]/,
  ...(!IS_IOS_LOOK && { number: NUMBER, datetime: /[\d:/\-. amp]/i }),
};

/** A number has one point, and a sign only at its start. */
function fitsNumber(before: string, key: string, after: string): boolean {
  if (/^[+-]/.test(after) && !before) return false;
  if (key === '.') return !(before + after).includes('.');
  return /\d/.test(key) || !before;
}

export function filterKeys(event: InputEvent, keyboardType: string): void {
  const keys = KEYS[keyboardType];
  if (!keys || !event.data || !event.cancelable) return;
  const { value, selectionStart, selectionEnd } = event.target as HTMLInputElement;
  // Where numbers have a comma, a phone's pad has no point.
  const typed = keys === NUMBER && event.data === (0.5).toLocaleString()[1] ? '.' : event.data;
  let kept = '';
  for (const key of typed) {
    const before = value.slice(0, selectionStart!) + kept;
    if (keys.test(key) && (keys !== NUMBER || fitsNumber(before, key, value.slice(selectionEnd!))))
      kept += key;
  }
  if (kept === event.data) return;
  event.preventDefault();
  // Unlike setting the value, this respects `maxlength` and can be undone.
  if (kept) document.execCommand('insertText', false, kept);
}
