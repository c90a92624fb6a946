/** Stores a batch of changes, so that one which cannot be stored takes no other with it. */
import type { Entries } from './changes.ts';
import { exchange } from './database.ts';
import type { NumberedChange } from './journal.ts';

export interface Failure {
  error: Error;
  /** `blocked` alone may succeed another time. */
  reason: 'full' | 'blocked' | 'unmade';
}

export interface Batch {
  /** As they are stored, unless they could not even be read. */
  files?: Entries;
  hasWritten?: boolean;
  failures: Map<NumberedChange, Failure>;
}

function refusal({ path }: NumberedChange, cause: Error | null): Failure {
  const isFull = cause?.name === 'QuotaExceededError';
  const why = isFull ? "the site's quota is full" : cause?.message || cause?.name;
  return {
    reason: isFull ? 'full' : 'blocked',
    error: new Error(
      `${path} could not be stored (${why}), and goes back to what it was. Free some of the browser's storage, or allow it for this site.`,
      { cause },
    ),
  };
}

function unmadeError({ path, isMissed }: NumberedChange): Error {
  return new Error(
    isMissed
      ? `A write to ${path} was begun as the app last closed, and could not be finished. Write sooner, or less, than in suspend and exit.`
      : `A commit to ${path} is undone: what it was made on has since been replaced, or could not be stored. Make it again.`,
  );
}

async function attempt(changes: NumberedChange[], batch: Batch): Promise<void> {
  try {
    const { files, hasWritten, unmade } = await exchange(changes);
    batch.files = files;
    batch.hasWritten ||= hasWritten;
    for (const change of unmade) batch.failures.set(change, { reason: 'unmade', error: unmadeError(change) });
  } catch (cause) {
    if (changes.length === 0) return;
    if (changes.length === 1) batch.failures.set(changes[0], refusal(changes[0], cause as Error | null));
    const half = changes.length >> 1;
    // Where one alone failed, the files are still read, so that the app sees what is stored.
    await attempt(changes.slice(0, half), batch);
    if (half > 0) await attempt(changes.slice(half), batch);
  }
}

/**
 * Those in the journal go first and apart. The app has been told that they are kept, and a transaction that has failed
 * can take up the quota for a while.
 */
export async function storeBatch(noted: NumberedChange[], rest: NumberedChange[]): Promise<Batch> {
  const batch: Batch = { failures: new Map() };
  const inOrder = noted.toSorted((a, b) => a.time - b.time || a.number - b.number);
  if (noted.length > 0 || rest.length === 0) await attempt(inOrder, batch);
  if (rest.length > 0) await attempt(rest, batch);
  return batch;
}
