/** One entry as records of IndexedDB: the entry under its path, and each of its blocks under the path and its index. */
import { promisifyRequest } from 'idb-keyval';
import { type Bytes, pack, unpack } from './blocks.ts';
import type { Entry } from './changes.ts';

function blocksFrom(path: string, index: number): IDBKeyRange {
  return IDBKeyRange.bound([path, index], [path, Infinity]);
}

/** With `indices`, only those blocks are read, and the rest are those of `before`. */
export async function readEntry(
  store: IDBObjectStore,
  path: string,
  before?: Entry,
  indices?: number[],
): Promise<Entry | undefined> {
  const entry = await promisifyRequest<Entry | undefined>(store.get(path));
  if (entry?.stamp === undefined) return entry;
  if (!indices)
    return { ...entry, blocks: await promisifyRequest<Bytes[]>(store.getAll(blocksFrom(path, 0))) };
  const blocks = await Promise.all(indices.map((index) => promisifyRequest<Bytes>(store.get([path, index]))));
  return unpack({ ...entry, changed: indices.map((index, at) => [index, blocks[at]]) }, before);
}

/** Gives the indices of the blocks that it wrote, if the entry has blocks. */
export function writeEntry(
  store: IDBObjectStore,
  path: string,
  entry?: Entry,
  before?: Entry,
): number[] | undefined {
  const count = entry?.blocks?.length ?? 0;
  if (count < (before?.blocks?.length ?? 0)) store.delete(blocksFrom(path, count));
  if (!entry) return void store.delete(path);
  const { changed, ...record } = pack(entry, before);
  store.put(record, path);
  for (const [index, block] of changed ?? []) store.put(block, [path, index]);
  return changed?.map(([index]) => index);
}
