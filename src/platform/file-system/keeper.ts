/** Sees each of a page's changes into the database, through the journal, and fetches those of other tabs. */
import { track } from '../../engine/activity.ts';
import { askToKeepData } from '../storage/persistence.ts';
import { applyChange, type Change, type Entries } from './changes.ts';
import { exchange } from './database.ts';
import { forget, note, notedByOthers, type NumberedChange } from './journal.ts';
import { DATABASE, isAnythingStored, JOURNAL_PREFIX } from './load.ts';

/** Noting takes the page's time and the settings' room, so more is noted only when the page may be about to go. */
const NOTED_AT_ONCE_BYTES = 256_000;
/** What a change takes in the journal besides its content. */
const CHANGE_BYTES = 200;

const writer = /* @__PURE__ */ Math.random().toFixed(16);
let last = { number: 0, time: 0 };
/** Not stored yet, oldest first. The first `notedCount` are in the journal. */
const waiting: NumberedChange[] = [];
let notedCount = 0;
let notedBytes = 0;
/** True at first, since the first use of a file may be as the page goes. */
let isLeaving = true;
let turn: Promise<unknown> = Promise.resolve();
let nextTurn: Promise<void> | undefined;
let latestWrite: Promise<void> | undefined;
let tabs: BroadcastChannel | undefined;
let show: (files: Entries) => void;

function noteWaiting(room = isLeaving || document.hidden ? Infinity : NOTED_AT_ONCE_BYTES): void {
  for (; notedCount < waiting.length; notedCount++) {
    const size = CHANGE_BYTES + (waiting[notedCount].bytes?.length ?? 0);
    // None is passed over, or the next page would make the later ones without it.
    if (notedBytes + size > room || !note(waiting[notedCount])) return;
    notedBytes += size;
  }
}

function dropWaiting(count: number): void {
  forget(waiting.splice(0, count));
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
  const changes = [...others, ...waiting];
  try {
    const [stored, hasWritten] = await exchange(changes);
    forget(others);
    dropWaiting(count);
    showWithWaiting(stored);
    if (hasWritten) tabs?.postMessage(0);
  } catch (cause) {
    dropWaiting(count);
    // So that the app reads what is stored, and not what failed to be.
    if (count > 0) void askForTurn();
    if (changes.length > 0)
      throw new Error(
        `${changes.at(-1)!.path} could not be stored (${(cause as Error | null)?.message}), and goes back to what it was. Free some of the browser's storage, or allow it for this site.`,
        { cause },
      );
  }
}

/** Whatever asks while one turn is under way shares the next. */
function askForTurn(): Promise<void> {
  if (!nextTurn) turn = (nextTurn = track(turn.then(takeTurn))).catch(reportError);
  return nextTurn!;
}

export function keep(change: Change): void {
  last = { number: last.number + 1, time: Math.max(last.time, Date.now()) };
  waiting.push({ ...change, ...last, writer });
  noteWaiting();
  if (change.kind !== 'create') askToKeepData();
  const written = (latestWrite = askForTurn());
  void turn.then(() => latestWrite === written && (latestWrite = undefined));
}

export async function whenKept(): Promise<void> {
  await latestWrite;
}

/** `onFiles` is given all the stored files, now and whenever they may have changed. Rejects if they cannot be read. */
export async function startKeeping(onFiles: typeof show): Promise<void> {
  show = onFiles;
  setTimeout(() => (isLeaving = false));
  tabs = new BroadcastChannel(DATABASE);
  tabs.onmessage = () => void askForTurn();
  // A tab that closes as it writes leaves only its journal.
  addEventListener('storage', ({ key, newValue }) => {
    if (newValue && key?.startsWith(JOURNAL_PREFIX)) void askForTurn();
  });
  addEventListener('pageshow', ({ persisted }) => {
    isLeaving = false;
    if (persisted) void isAnythingStored().then((exists) => void (exists && askForTurn()));
  });
  addEventListener('pagehide', () => {
    isLeaving = true;
    noteWaiting();
  });
  document.addEventListener('visibilitychange', () => noteWaiting());
  addEventListener('beforeunload', (event) => {
    noteWaiting(Infinity);
    // Too much for the journal. The browser asks whether to stay, which gives the database time.
    if (notedCount < waiting.length) event.preventDefault();
  });
  if (!(await isAnythingStored())) return;
  const reading = turn.then(async () => showWithWaiting((await exchange([]))[0]));
  turn = reading.catch(() => {});
  await reading;
  if (notedByOthers(writer).length > 0) await askForTurn().catch(() => {});
}
