/** Changes the entries in memory, and has all but the temporary ones stored. */
import { track } from '../../engine/activity.ts';
import { applyChange, applyDifference, type Change, differenceOf, type Entries } from './changes.ts';
import { DOCUMENTS_FOLDER, entries, TEMP_FOLDER } from './entries.ts';
import { keep, startKeeping, whenKept } from './keeper.ts';
import { isBelow } from './paths.ts';

/** Where changes go once they are made in memory. */
interface Outlet {
  send(change: Change): void;
  whenStored(): Promise<void>;
}

/** Each is called after the entries may have changed. */
export const entryWatchers = new Set<() => void>();

export let refusal: Error | undefined;
let opening: Promise<void> | undefined;

export function isTemporary(path: string): boolean {
  return path === TEMP_FOLDER || isBelow(path, TEMP_FOLDER);
}

let outlet: Outlet = { send: (change) => isTemporary(change.path) || keep(change), whenStored: whenKept };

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
    outlet.send(change);
  }
  for (const watcher of entryWatchers) watcher();
}

/** Resolves when every change so far is stored, and rejects if one cannot be. */
export function whenStored(): Promise<void> {
  return outlet.whenStored();
}
