/** A file as a transaction sees it: the content that it began with, which is never altered, under what it has written. */
import {
  BLOCK_BYTES,
  blockOf,
  type Bytes,
  copyOfBlock,
  type Patch,
  sizeOf,
  stampOf,
} from '../../../platform/file-system/blocks.ts';
import type { Entry } from '../../../platform/file-system/changes.ts';

/** Fewer equal bytes than this between two changes cost less to repeat than to skip. */
const GAP_BYTES = 64;

/** Where `after` differs from `before`, as starts and ends. */
function differences(before: Bytes | undefined, after: Bytes): [start: number, end: number][] {
  if (before?.length !== after.length) return [[0, after.length]];
  const found: [number, number][] = [];
  for (let at = 0; at < after.length; at++) {
    if (before[at] === after[at]) continue;
    const last = found.at(-1);
    if (last && at - last[1] < GAP_BYTES) last[1] = at + 1;
    else found.push([at, at + 1]);
  }
  return found;
}

function eachBlock(
  offset: number,
  length: number,
  use: (index: number, from: number, to: number, done: number) => void,
): void {
  for (let done = 0; done < length;) {
    const from = (offset + done) % BLOCK_BYTES;
    const to = Math.min(BLOCK_BYTES, from + length - done);
    use(Math.floor((offset + done) / BLOCK_BYTES), from, to, done);
    done += to - from;
  }
}

export class Draft {
  size: number;
  private readonly written = new Map<number, Bytes>();

  constructor(readonly base?: Entry) {
    this.size = sizeOf(base);
  }

  /** Returns false if the file ends too soon, and the rest is then zeros. */
  read(into: Uint8Array, offset: number): boolean {
    const length = Math.max(0, Math.min(into.length, this.size - offset));
    into.fill(0);
    eachBlock(offset, length, (index, from, to, done) => {
      const block = this.written.get(index) ?? blockOf(this.base, index);
      if (block) into.set(block.subarray(from, to), done);
    });
    return length === into.length;
  }

  write(bytes: Uint8Array, offset: number): void {
    eachBlock(offset, bytes.length, (index, from, to, done) => {
      if (!this.written.has(index)) this.written.set(index, copyOfBlock(this.base, index));
      this.written.get(index)!.set(bytes.subarray(done, done + to - from), from);
    });
    this.size = Math.max(this.size, offset + bytes.length);
  }

  /** What turns the base into this, and the bytes of its runs. Undefined if nothing has changed. */
  toPatch(path: string): [Patch, Bytes[]] | undefined {
    const runs: number[] = [];
    const parts: Bytes[] = [];
    for (const [index, block] of this.written) {
      if (index * BLOCK_BYTES >= this.size) continue;
      for (const [start, end] of differences(blockOf(this.base, index), block)) {
        runs.push(index * BLOCK_BYTES + start, end - start);
        parts.push(block.subarray(start, end));
      }
    }
    if (runs.length === 0 && this.size === sizeOf(this.base)) return undefined;
    return [{ path, base: stampOf(this.base), stamp: Math.random(), size: this.size, runs }, parts];
  }
}
