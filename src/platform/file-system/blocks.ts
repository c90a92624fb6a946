/** A database's file is held in blocks, so that a commit copies, stores and sends only those that it touches. */
import type { Entry } from './changes.ts';

export type Bytes = Uint8Array<ArrayBuffer>;

/** Part of the stored format. Every block has this length, the last too. */
export const BLOCK_BYTES = 16_384;

/** What one commit does to one file. */
export interface Patch {
  path: string;
  /** The stamp of the content that it was made on, and is valid for. */
  base: number;
  stamp: number;
  size: number;
  /** The offset and the length of each run of new bytes, by turns. None crosses a block's end. */
  runs: number[];
}

/** An entry with only some of its blocks. The others are those of the entry that it replaces. */
export interface PackedEntry extends Omit<Entry, 'blocks'> {
  changed?: [index: number, block: Bytes][];
}

export function sizeOf(entry?: Entry): number {
  return entry?.size ?? entry?.bytes?.length ?? 0;
}

/** Tells one content of a file from another. An empty file is like a missing one, whoever made it. */
export function stampOf(entry?: Entry): number {
  return entry?.stamp ?? (sizeOf(entry) && entry!.modified);
}

/** The block as it is, which must not be altered. It is short, or missing, past the end of the file. */
export function blockOf(entry: Entry | undefined, index: number): Bytes | undefined {
  return entry?.blocks?.[index] ?? entry?.bytes?.subarray(index * BLOCK_BYTES, (index + 1) * BLOCK_BYTES);
}

export function copyOfBlock(entry: Entry | undefined, index: number): Bytes {
  const copy = new Uint8Array(BLOCK_BYTES);
  copy.set(blockOf(entry, index) ?? []);
  return copy;
}

/** A folder has none. */
export function contentOf(entry?: Entry): Bytes | undefined {
  if (!entry?.blocks) return entry?.bytes;
  const whole = new Uint8Array(sizeOf(entry));
  for (const [index, block] of entry.blocks.entries())
    whole.set(block.subarray(0, whole.length - index * BLOCK_BYTES), index * BLOCK_BYTES);
  return whole;
}

export function lengthOfRuns({ runs }: Patch): number {
  return runs.reduce((sum, each, index) => (index % 2 ? sum + each : sum), 0);
}

/** `bytes` are those of the runs, one after another. */
export function patched(entry: Entry | undefined, patch: Patch, bytes: Bytes, modified: number): Entry {
  const { size, stamp, runs } = patch;
  const count = Math.ceil(size / BLOCK_BYTES);
  const blocks = entry?.blocks?.slice(0, count) ?? [];
  while (blocks.length < count) blocks.push(copyOfBlock(entry, blocks.length));
  for (let run = 0, start = 0; run < runs.length; start += runs[run + 1], run += 2) {
    const index = Math.floor(runs[run] / BLOCK_BYTES);
    if (blocks[index] === entry?.blocks?.[index]) blocks[index] = blocks[index].slice();
    blocks[index].set(bytes.subarray(start, start + runs[run + 1]), runs[run] % BLOCK_BYTES);
  }
  return { blocks, size, stamp, modified, hides: entry?.hides };
}

export function pack({ blocks, ...rest }: Entry, before?: Entry): PackedEntry {
  if (!blocks) return rest;
  const changed: PackedEntry['changed'] = [];
  for (let index = 0; index < blocks.length; index++)
    if (blocks[index] !== before?.blocks?.[index]) changed.push([index, blocks[index]]);
  return { ...rest, changed };
}

export function unpack({ changed, ...rest }: PackedEntry, before?: Entry): Entry {
  if (!changed) return rest;
  const blocks = before?.blocks?.slice() ?? [];
  for (const [index, block] of changed) blocks[index] = block;
  blocks.length = Math.ceil(rest.size! / BLOCK_BYTES);
  return { ...rest, blocks };
}
