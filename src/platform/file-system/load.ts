/** Reads the stored files before the app starts, if there are any. An app that keeps none gets no database, nor its code. */
import { APP_PREFIX, namesAfter } from '../storage/own-items.ts';

export const DATABASE = `nsweb:files:${__NSWEB_APP_ID__}`;
/** Each format of the journal adds an ending of its own. */
export const JOURNAL_PREFIX = `${APP_PREFIX}journal`;

export async function isAnythingStored(): Promise<boolean> {
  try {
    // The journal first, since it is emptied only once the database has it.
    return (
      namesAfter(JOURNAL_PREFIX).length > 0 ||
      (await indexedDB.databases()).some(({ name }) => name === DATABASE)
    );
  } catch {
    return false;
  }
}

export async function loadStoredFiles(): Promise<void> {
  const open = async (): Promise<void> => (await import('./store.ts')).openStore();
  // Another tab may be the first to write.
  new BroadcastChannel(DATABASE).onmessage = open;
  if (await isAnythingStored()) await open();
}
