/**
 * Who in this thread may write each database. A page has the right from the other tabs, and a worker borrows it from
 * its parent. Getting it takes time, so it is kept until another wants it, and taking a lock is then synchronous.
 */

/** A connection, or a worker that has borrowed the lock. */
export interface Holder {
  /** Asks it to release the lock as soon as it can. */
  recall(path: string): void;
}

/** Where this thread's right to write comes from. */
export interface Lender {
  hasLent(path: string): boolean;
  ask(path: string): void;
  /** The lock has no holder here any more. */
  onFree(path: string): void;
}

export const holders = new Map<string, Holder>();

/** Each is called when a lock that was refused may have become free. */
export const lockWatchers = new Set<() => void>();

/** The statements that wait for a lock or to be stored, each with its database. None rejects. */
export const unanswered = new Map<Promise<unknown>, string>();

let lender: Lender | undefined;

/** Only the first counts: a worker has one before its script runs. */
export function borrowFrom(start: () => Lender): void {
  lender ??= start();
}

/** Later, so that no statement runs within another. */
export function tellWatchers(): void {
  queueMicrotask(() => {
    for (const watcher of lockWatchers) watcher();
  });
}

/** If it returns false the lock has been asked for, and the watchers are told when to try again. */
export function takeLock(path: string, holder: Holder): boolean {
  const other = holders.get(path);
  if (other === holder) return true;
  if (other) other.recall(path);
  else if (lender && !lender.hasLent(path)) lender.ask(path);
  else holders.set(path, holder);
  return holders.get(path) === holder;
}

/** All that the holder has, or one. */
export function releaseLocks(holder: Holder, only?: string): void {
  for (const [path, other] of holders) {
    if (other !== holder || (only && path !== only)) continue;
    holders.delete(path);
    lender?.onFree(path);
    if (lockWatchers.size > 0) tellWatchers();
  }
}
