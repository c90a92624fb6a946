/** Sees each of a page's changes into the database, through the journal, and fetches those of other tabs. */
import { track } from '../../engine/activity.ts';
import { askToKeepData } from '../storage/persistence.ts';
import { type Batch, storeBatch } from './batch.ts';
import { applyChange, type Change, type Entries } from './changes.ts';
import { exchange } from './database.ts';
import { forget, note, notedByOthers, type NumberedChange } from './journal.ts';
import { DATABASE, isAnythingStored, JOURNAL_PREFIX } from './load.ts';

/** Noting takes the page's time and the settings' room, so more is noted only when the page may be about to go. */
const NOTED_AT_ONCE_BYTES = 256_000;
const COMMITS_NOTED_AT_ONCE_BYTES = 2_000_000;
/** No browser's `localStorage` holds more, so a larger change is not even tried. */
const JOURNAL_BYTES = 5_300_000;
/** What a change takes in the journal besides its content. */
const CHANGE_BYTES = 200;

const writer = /* @__PURE__ */ Math.random().toFixed(16);
let last = { number: 0, time: 0 };
/** Not stored yet, oldest first. The first `notedCount` are in the journal. */
const waiting: NumberedChange[] = [];
const outcomes = new Map<NumberedChange, { resolve(): void; reject(error: Error): void }>();
let notedCount = 0;
let notedBytes = 0;
/** True at first, since the first use of a file may be as the page goes. */
let isLeaving = true;
let isClosing = false;
/** Once the database has refused a change, being in the journal no longer shows that one will be kept. */
let hasBeenRefused = false;
let turn: Promise<unknown> = Promise.resolve();
let nextTurn: Promise<void> | undefined;
let tabs: BroadcastChannel | undefined;
let show: (files: Entries) => void;

function noteWaiting(room = isLeaving || document.hidden ? Infinity : NOTED_AT_ONCE_BYTES): void {
  for (; notedCount < waiting.length; notedCount++) {
    const change = waiting[notedCount];
    const size = CHANGE_BYTES + (change.bytes?.length ?? 0);
    // None is passed over, or the next page would make the later ones without it.
    if (size > JOURNAL_BYTES || notedBytes + size > room || !note(change)) {
      if (isClosing) noteMissed(change.path, change.number);
      return;
    }
    notedBytes += size;
  }
}

/** Has the next page report a write that this one is closing too soon for. */
export function noteMissed(path: string, number = Number.MAX_SAFE_INTEGER): void {
  note({ kind: 'write', path, writer, number, time: Date.now(), isMissed: true });
}

function dropWaiting(count: number, { failures }: Batch): void {
  const dropped = waiting.splice(0, count);
  forget(dropped);
  for (const change of dropped) {
    const { resolve, reject } = outcomes.get(change)!;
    outcomes.delete(change);
    if (failures.has(change)) reject(failures.get(change)!.error);
    else resolve();
  }
  notedCount = Math.max(0, notedCount - count);
  if (notedCount === 0) notedBytes = 0;
  noteWaiting();
}

function showWithWaiting(stored: Entries): void {
  const files = new Map(stored);
  for (const change of waiting) applyChange(files, change);
  show(files);
}

async function takeTurn(): Promise<void> {
  nextTurn = undefined;
  const others = notedByOthers(writer);
  const count = waiting.length;
  const batch = await storeBatch([...others, ...waiting.slice(0, notedCount)], waiting.slice(notedCount));
  const failures = [...batch.failures.values()];
  hasBeenRefused ||= failures.some(({ reason }) => reason !== 'unmade');
  forget(others.filter((change) => batch.failures.get(change)?.reason !== 'blocked'));
  dropWaiting(count, batch);
  if (batch.files) showWithWaiting(batch.files);
  if (batch.hasWritten) tabs?.postMessage(0);
  for (const error of new Map(failures.map((each) => [each.error.message, each.error])).values())
    reportError(error);
}

/** Stores what waits, and fetches what other tabs have written. Whatever asks while one turn is under way shares the next. */
export function askForTurn(): Promise<void> {
  return (nextTurn ??= turn = track(turn.then(takeTurn)).catch(reportError));
}

export function keep(change: Change): Promise<void> {
  last = { number: last.number + 1, time: Math.max(last.time, Date.now()) };
  const numbered = { ...change, ...last, writer };
  waiting.push(numbered);
  // Not Promise.withResolvers, which the Promise of an old zone.js lacks.
  const outcome = new Promise<void>((resolve, reject) => outcomes.set(numbered, { resolve, reject }));
  noteWaiting();
  // A commit is answered at once only from the journal.
  if (change.kind === 'patch') noteWaiting(COMMITS_NOTED_AT_ONCE_BYTES);
  if (change.kind !== 'create') askToKeepData();
  void askForTurn();
  return outcome;
}

export function isAllSafe(): boolean {
  return notedCount === waiting.length && (!hasBeenRefused || isLeaving || waiting.length === 0);
}

/** `onFiles` is given all the stored files, now and whenever they may have changed. Rejects if they cannot be read. */
export async function startKeeping(onFiles: typeof show): Promise<void> {
  show = onFiles;
  setTimeout(() => (isLeaving = isClosing));
  tabs = new BroadcastChannel(DATABASE);
  tabs.onmessage = () => void askForTurn();
  // A tab that closes as it writes leaves only its journal.
  addEventListener('storage', ({ key, newValue }) => {
    if (newValue && key?.startsWith(JOURNAL_PREFIX)) void askForTurn();
  });
  addEventListener('pageshow', ({ persisted }) => {
    isLeaving = isClosing = false;
    if (persisted) void isAnythingStored().then((exists) => void (exists && askForTurn()));
  });
  addEventListener(
    'pagehide',
    ({ persisted }) => {
      isLeaving = true;
      isClosing = !persisted;
      noteWaiting();
    },
    // Before the app's own `suspend` and `exit`.
    { capture: true },
  );
  document.addEventListener('visibilitychange', () => noteWaiting());
  addEventListener('beforeunload', (event) => {
    noteWaiting(Infinity);
    // Too much for the journal. The browser asks whether to stay, which gives the database time.
    if (notedCount < waiting.length) event.preventDefault();
  });
  if (!(await isAnythingStored())) return;
  const reading = turn.then(async () => showWithWaiting((await exchange([])).files));
  turn = reading.catch(() => {});
  await reading;
  if (notedByOthers(writer).length > 0) await askForTurn();
}
