/**
 * A change to the files, as what was asked for and not as its result. It can then be made again on top of what
 * another tab has done meanwhile, and both are kept.
 */
import { type Bytes, contentOf, lengthOfRuns, type Patch, patched, stampOf } from './blocks.ts';
import { isBelow } from './paths.ts';

export interface Entry {
  /** A file has these, or else `blocks`, `size` and `stamp`. A folder has neither. */
  bytes?: Bytes;
  blocks?: Bytes[];
  size?: number;
  stamp?: number;
  modified: number;
  /** The address of the shipped file that this one hides. Once a release ships another, that one shows. */
  hides?: string;
}

export type Entries = Map<string, Entry>;

export interface Change extends Partial<Pick<Entry, 'bytes' | 'modified' | 'hides'>> {
  /** `create` leaves an entry that is there already. `remove` and `move` take all that is below the path too. */
  kind: 'write' | 'create' | 'append' | 'remove' | 'move' | 'patch';
  path: string;
  to?: string;
  /** One commit, to one file or several. `bytes` holds the runs of all of them. */
  patches?: Patch[];
}

function joined(start: Uint8Array = new Uint8Array(), rest: Uint8Array): Uint8Array<ArrayBuffer> {
  const whole = new Uint8Array(start.length + rest.length);
  whole.set(start);
  whole.set(rest, start.length);
  return whole;
}

function applyPatches(entries: Entries, { patches = [], bytes, modified = 0 }: Change): boolean {
  const results: Entries = new Map();
  let start = 0;
  for (const patch of patches) {
    const entry = results.get(patch.path) ?? entries.get(patch.path);
    if (stampOf(entry) !== patch.base) return false;
    results.set(patch.path, patched(entry, patch, bytes!.subarray(start), modified));
    start += lengthOfRuns(patch);
  }
  applyDifference(entries, [...results]);
  return true;
}

/**
 * Entries are replaced and never altered, so two maps can share them, and be compared by identity. Returns false, and
 * changes nothing, for a patch that was made on other content than is there.
 */
export function applyChange(entries: Entries, change: Change): boolean {
  const { kind, path, to, bytes, modified = 0, hides } = change;
  if (kind === 'patch') return applyPatches(entries, change);
  if (kind === 'remove' || kind === 'move') {
    const taken = [...entries].filter(([other]) => other === path || isBelow(other, path));
    for (const [other] of taken) entries.delete(other);
    if (to) for (const [other, entry] of taken) entries.set(to + other.slice(path.length), entry);
  } else if (kind !== 'create' || !entries.has(path)) {
    const content = kind === 'append' ? joined(contentOf(entries.get(path)), bytes!) : bytes;
    entries.set(path, { bytes: content, modified, hides });
  }
  return true;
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
