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

function allowed(before: string, typed: string, after: string, keyboardType: string): string {
  const keys = KEYS[keyboardType];
  if (!keys) return typed;
  let kept = '';
  // Where numbers have a comma, a phone's pad has no point.
  for (const key of keys === NUMBER && typed === (0.5).toLocaleString()[1] ? '.' : typed)
    if (keys.test(key) && (keys !== NUMBER || fitsNumber(before + kept, key, after))) kept += key;
  return kept;
}

export function filterKeys(event: InputEvent, keyboardType: string): void {
  if (!KEYS[keyboardType] || !event.data || !event.cancelable) return;
  const { value, selectionStart, selectionEnd } = event.target as HTMLInputElement;
  const kept = allowed(value.slice(0, selectionStart!), event.data, value.slice(selectionEnd!), keyboardType);
  if (kept === event.data) return;
  event.preventDefault();
  // Unlike setting the value, this respects `maxlength` and can be undone.
  if (kept) document.execCommand('insertText', false, kept);
}

/** An input method's text cannot be refused. This is `text` with only as much of what it adds to `old` as may be there. */
export function limitComposed(old: string, text: string, keyboardType: string, maxLength = Infinity): string {
  let [start, end] = [0, 0];
  const shared = Math.min(old.length, text.length);
  while (start < shared && old[start] === text[start]) start++;
  while (start + end < shared && old.at(-1 - end) === text.at(-1 - end)) end++;
  const [before, after] = [text.slice(0, start), text.slice(text.length - end)];
  const added = allowed(before, text.slice(start, text.length - end), after, keyboardType);
  const room = Math.max(maxLength - start - end, 0);
  // Not half of an emoji.
  return (
    before + (added.length > room ? added.slice(0, room).replace(/[\ud800-\udbff]$/, '') : added) + after
  );
}
