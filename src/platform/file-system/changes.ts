/**
 * A change to the files, as what was asked for and not as its result. It can then be made again on top of what
 * another tab has done meanwhile, and both are kept.
 */
import { isBelow } from './paths.ts';

export interface Entry {
  /** A folder has none. */
  bytes?: Uint8Array<ArrayBuffer>;
  modified: number;
  /** The address of the shipped file that this one hides. Once a release ships another, that one shows. */
  hides?: string;
}

export type Entries = Map<string, Entry>;

export interface Change extends Partial<Entry> {
  /** `create` leaves an entry that is there already. `remove` and `move` take all that is below the path too. */
  kind: 'write' | 'create' | 'append' | 'remove' | 'move';
  path: string;
  to?: string;
}

function joined(start: Uint8Array = new Uint8Array(), rest: Uint8Array): Uint8Array<ArrayBuffer> {
  const whole = new Uint8Array(start.length + rest.length);
  whole.set(start);
  whole.set(rest, start.length);
  return whole;
}

/** Entries are replaced and never altered, so two maps can share them, and be compared by identity. */
export function applyChange(entries: Entries, { kind, path, to, bytes, modified = 0, hides }: Change): void {
  if (kind === 'remove' || kind === 'move') {
    const taken = [...entries].filter(([other]) => other === path || isBelow(other, path));
    for (const [other] of taken) entries.delete(other);
    if (to) for (const [other, entry] of taken) entries.set(to + other.slice(path.length), entry);
  } else if (kind !== 'create' || !entries.has(path)) {
    const content = kind === 'append' ? joined(entries.get(path)?.bytes, bytes!) : bytes;
    entries.set(path, { bytes: content, modified, hides });
  }
}

/** An undefined entry stands for a path that is gone. */
export type Difference = [path: string, entry: Entry | undefined][];

export function differenceOf(before: Entries, after: Entries): Difference {
  return [...new Set([...before.keys(), ...after.keys()])]
    .filter((path) => before.get(path) !== after.get(path))
    .map((path) => [path, after.get(path)]);
}

export function applyDifference(entries: Entries, difference: Difference): void {
  for (const [path, entry] of difference) {
    if (entry) entries.set(path, entry);
    else entries.delete(path);
  }
}
