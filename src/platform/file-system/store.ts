/** Changes the entries in memory, and has all but the temporary ones stored. */
import { track } from '../../engine/activity.ts';
import { applyChange, applyDifference, type Change, differenceOf, type Entries } from './changes.ts';
import { DOCUMENTS_FOLDER, entries, TEMP_FOLDER } from './entries.ts';
import { isAllSafe, keep, startKeeping } from './keeper.ts';
import { isBelow } from './paths.ts';

/** Where changes go once they are made in memory. */
interface Outlet {
  /** Resolves when the change is stored, and rejects if it cannot be. */
  send(change: Change): Promise<void>;
  isAllSafe(): boolean;
}

/** Each is called after the entries may have changed. */
export const entryWatchers = new Set<() => void>();

export let refusal: Error | undefined;
let opening: Promise<void> | undefined;

export function isTemporary(path: string): boolean {
  return path === TEMP_FOLDER || isBelow(path, TEMP_FOLDER);
}

let outlet: Outlet = {
  send: (change) => (isTemporary(change.path) ? Promise.resolve() : keep(change)),
  isAllSafe,
};
let latest = Promise.resolve();

/** For a worker, whose page stores for it. */
export function storeThrough(other: Outlet, otherRefusal?: Error): void {
  opening = Promise.resolve();
  outlet = other;
  refusal = otherRefusal;
}

export function showEntries(files: Entries): void {
  applyDifference(entries, differenceOf(entries, files));
  for (const watcher of entryWatchers) watcher();
}

async function load(): Promise<void> {
  try {
    await startKeeping((files) =>
      showEntries(new Map([...files, ...[...entries].filter(([path]) => isTemporary(path))])),
    );
  } catch (error) {
    refusal = new Error(
      `The app's documents could not be opened: ${(error as Error).message}. They are left as they are; reload with the release that wrote them.`,
    );
  }
}

export function openStore(): Promise<void> {
  return (opening ??= track(load()));
}

/** Throws if the stored documents could not be read, so that the app neither takes them for gone nor writes over them. */
export function checkAvailable(path: string): void {
  void openStore();
  if (refusal && isBelow(path, DOCUMENTS_FOLDER)) throw refusal;
}

/** Makes the changes at once, and stores them. */
export function changeEntries(...changes: Change[]): void {
  for (const { path } of changes) checkAvailable(path);
  for (const change of changes) {
    applyChange(entries, change);
    latest = outlet.send(change);
    // The keeper reports a failure, whether or not anything waits for the change.
    latest.catch(() => {});
  }
  for (const watcher of entryWatchers) watcher();
}

/** Resolves when the latest change is stored, and rejects if it cannot be. */
export function whenStored(): Promise<void> {
  return latest;
}

/** Whether every change so far would outlive this thread, were it to end now. */
export function isSafe(): boolean {
  return outlet.isAllSafe();
}
