/** The stored files, in IndexedDB, which every tab of the app shares. One transaction both catches up and writes. */
import { createStore, promisifyRequest, type UseStore } from 'idb-keyval';
import { applyChange, applyDifference, differenceOf, type Entries, type Entry } from './changes.ts';
import type { NumberedChange } from './journal.ts';
import { DATABASE } from './load.ts';

/** What tabs need to keep in step. Older releases ignore it, so the format is the same with it and without. */
interface Ledger {
  /** Each writer's last stored change, so that none is made twice. */
  writers: Record<string, { number: number; time: number }>;
  /** The paths that the latest transactions changed, so that a tab reads only those. */
  revisions: { id: number; paths: string[] }[];
}

const FORMAT = 1;
/** No path is like these, since each starts with a slash. */
const FORMAT_KEY = 'format';
const LEDGER_KEY = 'ledger';
const REVISIONS_KEPT = 30;
const WRITER_KEPT_MS = 30 * 24 * 3600_000;

let useStore: UseStore | undefined;
let revision: number | undefined;
let stored: Entries = new Map();

async function catchUp(store: IDBObjectStore, { revisions }: Ledger): Promise<Entries> {
  const known = revisions.findIndex(({ id }) => id === revision);
  const entries = new Map(known < 0 ? [] : stored);
  const paths =
    known < 0
      ? ((await promisifyRequest(store.getAllKeys(IDBKeyRange.bound('/', '0')))) as string[])
      : [...new Set(revisions.slice(known + 1).flatMap((each) => each.paths))];
  const read = await Promise.all(paths.map((path) => promisifyRequest<Entry | undefined>(store.get(path))));
  applyDifference(
    entries,
    paths.map((path, index) => [path, read[index]]),
  );
  return entries;
}

/** Stores those of the changes that are not stored yet, all or none. Gives the files, and whether it wrote. */
export function exchange(changes: NumberedChange[]): Promise<[files: Entries, hasWritten: boolean]> {
  useStore ??= createStore(DATABASE, 'entries');
  return useStore('readwrite', async (store) => {
    const [format = FORMAT, ledger = { writers: {}, revisions: [] }] = await Promise.all([
      promisifyRequest<number | undefined>(store.get(FORMAT_KEY)),
      promisifyRequest<Ledger | undefined>(store.get(LEDGER_KEY)),
    ]);
    if (format !== FORMAT) throw new Error(`they are in format ${format}, from a newer nsweb`);
    const before = await catchUp(store, ledger);
    const after = new Map(before);
    const { writers, revisions } = ledger;
    const fresh = changes
      .filter(({ writer, number }) => number > (writers[writer]?.number ?? 0))
      .sort((a, b) => a.time - b.time || a.number - b.number);
    if (fresh.length > 0) {
      for (const [writer, { time }] of Object.entries(writers))
        if (time < Date.now() - WRITER_KEPT_MS) delete writers[writer];
      for (const change of fresh) {
        applyChange(after, change);
        writers[change.writer] = { number: change.number, time: Date.now() };
      }
      const difference = differenceOf(before, after);
      revisions.push({ id: Math.random(), paths: difference.map(([path]) => path) });
      try {
        for (const [path, entry] of difference) void (entry ? store.put(entry, path) : store.delete(path));
        store.put({ writers, revisions: revisions.slice(-REVISIONS_KEPT) }, LEDGER_KEY);
        store.put(FORMAT, FORMAT_KEY);
      } catch (error) {
        store.transaction.abort();
        throw error;
      }
      await promisifyRequest(store.transaction);
    }
    revision = revisions.at(-1)?.id;
    stored = after;
    return [after, fresh.length > 0];
  });
}
