/**
 * When a statement runs, and when it is answered. It runs at once, as on a device, unless it needs a lock that another
 * has: it then waits, and those after it too. A commit is answered once it would outlive this thread.
 */
import { track } from '../../../engine/activity.ts';
import { lockWatchers, unanswered } from '../../../platform/file-system/locks.ts';
import { isSafe, whenStored } from '../../../platform/file-system/store.ts';
import type { Connection } from './connection.ts';
import { SqliteError } from './statement.ts';
import { BUSY } from './vfs.ts';

interface Turn {
  number: number;
  /** Returns false if it must wait on. */
  attempt(): boolean;
}

const WAITS = Symbol('waits');
/** The statements that wait, in order, of each connection that has any. */
const lines = new Map<Connection, Turn[]>();
let turnCount = 0;
let timer: ReturnType<typeof setInterval> | undefined;
/** Counted by the timer, so that the time for which this thread was itself busy makes no statement give up. */
let waitedMs = 0;
/** A lock may also never come, and the wait must then end. */
const LOOK_AGAIN_MS = 100;

/** A thread's statements on one database keep their order, but a transaction goes on, since they wait for its end. */
function isBehindOthers(connection: Connection, number: number): boolean {
  if (lines.size === 0 || !connection.path || connection.isInTransaction) return false;
  return [...lines].some(([other, [first]]) => other.path === connection.path && first.number < number);
}

function run<T>(connection: Connection, work: () => T): T | Promise<T> | typeof WAITS {
  const { commitCount } = connection;
  try {
    const result = work();
    return connection.commitCount === commitCount || isSafe() ? result : whenStored().then(() => result);
  } catch (error) {
    if (connection.waitsFor && error instanceof SqliteError && error.code === BUSY) return WAITS;
    throw error;
  }
}

function advance(): void {
  for (let hasMoved = true; hasMoved;) {
    hasMoved = false;
    for (const [connection, line] of lines) {
      while (line.length > 0 && !isBehindOthers(connection, line[0].number) && line[0].attempt()) {
        line.shift();
        hasMoved = true;
      }
      if (line.length === 0) lines.delete(connection);
    }
  }
  if (lines.size > 0) return;
  clearInterval(timer);
  lockWatchers.delete(advance);
}

function lookAgain(): void {
  waitedMs += LOOK_AGAIN_MS;
  advance();
}

function wait<T>(connection: Connection, work: () => T): Promise<T> {
  return new Promise((resolve, reject) => {
    const since = waitedMs;
    const attempt = (): boolean => {
      try {
        const result = run(connection, work);
        if (result !== WAITS) return (resolve(result), true);
        const path = connection.waitsFor;
        const patienceMs = connection.value('PRAGMA busy_timeout');
        if (waitedMs - since < patienceMs) return false;
        throw new SqliteError(
          `database is locked: another connection, worker or tab has been writing ${path} for ${patienceMs} ms. End its transaction, or try again.`,
          BUSY,
        );
      } catch (error) {
        return (reject(error), true);
      }
    };
    if (lines.size === 0) timer = setInterval(lookAgain, LOOK_AGAIN_MS);
    if (!lines.has(connection)) lines.set(connection, []);
    lines.get(connection)!.push({ number: ++turnCount, attempt });
    lockWatchers.add(advance);
  });
}

/** Gives what `work` returns, or a promise of that if it must wait. `work` may be begun several times, and ends once. */
export function inTurn<T>(connection: Connection, work: () => T): T | Promise<T> {
  const result =
    lines.has(connection) || isBehindOthers(connection, Infinity) ? WAITS : run(connection, work);
  const answer = result === WAITS ? wait(connection, work) : result;
  if (answer instanceof Promise) {
    const forget = (): void => void unanswered.delete(end);
    const end: Promise<void> = track(answer).then(forget, forget);
    unanswered.set(end, connection.path ?? '');
  }
  return answer;
}
