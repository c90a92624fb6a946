/**
 * Notes changes in `localStorage` until IndexedDB has them. That store alone is written before a call returns, so
 * whichever page opens next can finish what a closed one could not.
 */
import { namesAfter, wholeStorage } from '../storage/own-items.ts';
import type { Change } from './changes.ts';
import { JOURNAL_PREFIX } from './load.ts';

export interface NumberedChange extends Change {
  /** The page that made it, which numbers its changes from 1. */
  writer: string;
  number: number;
  time: number;
  /** Only its name is here: there was no room for it as its page closed. */
  isMissed?: boolean;
}

/** Format 1 has no ending. A tab of its release would take a patch for the whole of a file, so must not find one. */
const FORMAT_ENDING = '2';
const READABLE = /^2?:/;

/** A call takes only so many arguments. */
const SLICE_BYTES = 0x2000;

function nameOf({ writer, number }: NumberedChange, ending = FORMAT_ENDING): string {
  return `${JOURNAL_PREFIX}${ending}:${writer}:${number}`;
}

/** A line of JSON, then a line with a character for each byte. Returns false if there is no room. */
export function note(change: NumberedChange): boolean {
  const { bytes, ...rest } = change;
  let text = JSON.stringify(rest) + (bytes ? '\n' : '');
  for (let start = 0; bytes && start < bytes.length; start += SLICE_BYTES)
    text += Reflect.apply(String.fromCharCode, null, bytes.subarray(start, start + SLICE_BYTES));
  try {
    wholeStorage().setItem(nameOf(change), text);
    return true;
  } catch {
    return false;
  }
}

function parse(text: string): NumberedChange {
  const [head] = text.split('\n', 1);
  const change = JSON.parse(head) as NumberedChange;
  if (head !== text)
    change.bytes = Uint8Array.from(text.slice(head.length + 1), (each) => each.charCodeAt(0));
  return change;
}

/** What any page but `writer` has noted. */
export function notedByOthers(writer: string): NumberedChange[] {
  try {
    return namesAfter(JOURNAL_PREFIX).flatMap((name) => {
      const text =
        READABLE.test(name) && !name.includes(writer) && wholeStorage().getItem(JOURNAL_PREFIX + name);
      return text ? parse(text) : [];
    });
  } catch {
    return [];
  }
}

export function forget(changes: NumberedChange[]): void {
  try {
    for (const change of changes)
      for (const ending of ['', FORMAT_ENDING]) wholeStorage().removeItem(nameOf(change, ending));
  } catch {
    // Where storage is blocked, nothing was noted.
  }
}
