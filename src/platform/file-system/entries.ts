/**
 * The files and folders that the app has written. They are held in memory, because core's file system is
 * synchronous; the documents among them are also kept in IndexedDB, and read back before the app starts.
 */
import { createStore, delMany, entries as readAll, setMany, type UseStore } from 'idb-keyval';
import { track } from '../../engine/activity.ts';

export interface Entry {
  /** A folder has none. */
  bytes?: Uint8Array<ArrayBuffer>;
  modified: number;
}

export const DOCUMENTS_FOLDER = '/documents';

const FORMAT = 1;
/** No path is like this, since each starts with a slash. */
const FORMAT_KEY = 'format';
const DATABASE = `nsweb:files:${__NSWEB_APP_ID__}`;

export const entries = new Map<string, Entry>();
let store: UseStore | undefined;
let refusal: Error | undefined;

function openStore(): UseStore {
  return (store ??= createStore(DATABASE, 'entries'));
}

export async function loadStoredFiles(): Promise<void> {
  // Looked for first, so that an app that keeps no files gets no database.
  const databases = await globalThis.indexedDB?.databases().catch(() => []);
  if (!databases?.some(({ name }) => name === DATABASE)) return;
  try {
    const stored = new Map(await readAll<string, unknown>(openStore()));
    const format = stored.get(FORMAT_KEY) ?? FORMAT;
    if (format !== FORMAT) throw new Error(`they are in format ${format}, from a newer nsweb`);
    for (const [path, entry] of stored) if (path !== FORMAT_KEY) entries.set(path, entry as Entry);
  } catch (error) {
    refusal = new Error(
      `The app's documents could not be opened: ${(error as Error).message}. They are left as they are; reload with the release that wrote them.`,
    );
  }
}

function isDocument(path: string): boolean {
  return path.startsWith(`${DOCUMENTS_FOLDER}/`);
}

/** Throws if the stored documents could not be read, so that the app neither takes them for gone nor writes over them. */
export function checkAvailable(path: string): void {
  if (refusal && isDocument(path)) throw refusal;
}

const saving = new Set<Promise<unknown>>();

/** Applies the changes at once, and stores them. An undefined entry removes its path. */
export function changeEntries(changes: [path: string, entry: Entry | undefined][]): void {
  for (const [path] of changes) checkAvailable(path);
  for (const [path, entry] of changes) {
    if (entry) entries.set(path, entry);
    else entries.delete(path);
  }
  const documents = changes.filter(([path]) => isDocument(path));
  if (documents.length === 0) return;

  const save = async (): Promise<void> => {
    // Written before anything is removed, so that a rename that fails half way loses nothing.
    await setMany([[FORMAT_KEY, FORMAT], ...documents.filter(([, entry]) => entry)], openStore());
    const removed = documents.filter(([path]) => !entries.has(path)).map(([path]) => path);
    if (removed.length > 0) await delMany(removed, openStore());
  };
  const saved = track(save()).catch((error: Error | null) => {
    throw new Error(
      `${documents[0][0]} could not be stored (${error?.message}), and will be as before after a reload. Free some of the browser's storage, or allow it for this site.`,
    );
  });
  saving.add(saved);
  void saved.catch(reportError).finally(() => saving.delete(saved));
}

/** Resolves when every change so far is stored, and rejects if one cannot be. */
export function whenStored(): Promise<unknown> {
  return Promise.all(saving);
}
