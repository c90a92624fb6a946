/** The stored files, in IndexedDB, which every tab of the app shares. One transaction both catches up and writes. */
import { createStore, promisifyRequest, type UseStore } from 'idb-keyval';
import { applyChange, applyDifference, type Difference, differenceOf, type Entries } from './changes.ts';
import type { NumberedChange } from './journal.ts';
import { DATABASE } from './load.ts';
import { readEntry, writeEntry } from './records.ts';

/** What one transaction changed, so that a tab reads only that. */
interface Revision {
  id: number;
  paths: string[];
  /** By path, where they are few. */
  blocks?: Record<string, number[]>;
}

/** What tabs need to keep in step. Older releases ignore it, so the format is the same with it and without. */
interface Ledger {
  /** Each writer's last stored change, so that none is made twice. */
  writers: Record<string, { number: number; time: number }>;
  revisions: Revision[];
}

export interface Exchanged {
  files: Entries;
  hasWritten: boolean;
  /** Those that were missed, and patches whose file is no longer what they were made on. */
  unmade: NumberedChange[];
}

/** Format 2 adds files in blocks. The store stays in format 1, which older releases read, until it has one. */
const FIRST_FORMAT = 1;
const BLOCKS_FORMAT = 2;
/** No path is like these, since each starts with a slash. */
const FORMAT_KEY = 'format';
const LEDGER_KEY = 'ledger';
const REVISIONS_KEPT = 30;
const BLOCKS_LISTED = 128;
const WRITER_KEPT_MS = 30 * 24 * 3600_000;

let useStore: UseStore | undefined;
let revision: number | undefined;
let stored: Entries = new Map();

/** Undefined if the file must be read whole. */
function blocksChanged(path: string, revisions: Revision[]): number[] | undefined {
  const lists = revisions.filter(({ paths }) => paths.includes(path)).map(({ blocks }) => blocks?.[path]);
  return lists.every((list) => !!list) ? [...new Set(lists.flat())] : undefined;
}

async function catchUp(store: IDBObjectStore, { revisions }: Ledger): Promise<Entries> {
  const known = revisions.findIndex(({ id }) => id === revision);
  const unseen = revisions.slice(known + 1);
  const entries = new Map(known < 0 ? [] : stored);
  const paths =
    known < 0
      ? ((await promisifyRequest(store.getAllKeys(IDBKeyRange.bound('/', '0')))) as string[])
      : [...new Set(unseen.flatMap((each) => each.paths))];
  const read = await Promise.all(
    paths.map((path) => {
      const before = entries.get(path);
      return readEntry(store, path, before, before?.blocks && blocksChanged(path, unseen));
    }),
  );
  applyDifference(
    entries,
    paths.map((path, index) => [path, read[index]]),
  );
  return entries;
}

function write(store: IDBObjectStore, difference: Difference, before: Entries): Revision {
  const blocks: Revision['blocks'] = {};
  for (const [path, entry] of difference) {
    const indices = writeEntry(store, path, entry, before.get(path));
    if (indices && indices.length <= BLOCKS_LISTED) blocks[path] = indices;
  }
  return { id: Math.random(), paths: difference.map(([path]) => path), blocks };
}

/** A failed request's error reaches the transaction before the transaction has one of its own. */
function completion(transaction: IDBTransaction): Promise<void> {
  return new Promise((resolve, reject) => {
    transaction.oncomplete = () => resolve();
    transaction.onabort = () => reject(transaction.error);
  });
}

/** Stores those of the changes that are not stored yet, in their order. If it rejects, none is. */
export function exchange(changes: NumberedChange[]): Promise<Exchanged> {
  useStore ??= createStore(DATABASE, 'entries');
  return useStore('readwrite', async (store) => {
    const [format = FIRST_FORMAT, ledger = { writers: {}, revisions: [] }] = await Promise.all([
      promisifyRequest<number | undefined>(store.get(FORMAT_KEY)),
      promisifyRequest<Ledger | undefined>(store.get(LEDGER_KEY)),
    ]);
    if (format !== FIRST_FORMAT && format !== BLOCKS_FORMAT)
      throw new Error(`they are in format ${format}, from a newer nsweb`);
    const before = await catchUp(store, ledger);
    const files = new Map(before);
    const { writers, revisions } = ledger;
    const fresh = changes.filter(({ writer, number }) => number > (writers[writer]?.number ?? 0));
    const unmade = fresh.filter((change) => change.isMissed || !applyChange(files, change));
    if (fresh.length > 0) {
      for (const [writer, { time }] of Object.entries(writers))
        if (time < Date.now() - WRITER_KEPT_MS) delete writers[writer];
      // The closing page's own transaction may yet store what it noted as missed.
      for (const { writer, number, isMissed } of fresh)
        if (!isMissed) writers[writer] = { number, time: Date.now() };
      const difference = differenceOf(before, files);
      try {
        revisions.push(write(store, difference, before));
        store.put({ writers, revisions: revisions.slice(-REVISIONS_KEPT) }, LEDGER_KEY);
        store.put(difference.some(([, entry]) => entry?.blocks) ? BLOCKS_FORMAT : format, FORMAT_KEY);
      } catch (error) {
        store.transaction.abort();
        throw error;
      }
      await completion(store.transaction);
    }
    revision = revisions.at(-1)?.id;
    stored = files;
    return { files, hasWritten: fresh.length > 0, unmade };
  });
}
