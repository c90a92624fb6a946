/** A connection to a database, which is a file of the app's file system. `turns.ts` says when it may run. */
import { holdLaunch } from '../../../platform/application/launch-holds.ts';
import { releaseLocks } from '../../../platform/file-system/locks.ts';
import { joinTabs } from '../../../platform/file-system/tab-lock.ts';
import { isFile, remove } from '../../../platform/file-system/tree.ts';
import { c, pointerTo, startEngine, textAt, withText } from './engine.ts';
import { pathOf, Session } from './session.ts';
import { check, handleFrom, type Rows, runStatement, SqliteError, type SqlValue } from './statement.ts';
import { convertToUtf8 } from './utf16.ts';
import { BUSY, registerVfs, UTF_8, Utf16Error, workFor } from './vfs.ts';

export type { Rows, SqlValue };

const OPEN_TO_WRITE = 0x6;
/** Text in double quotes, which a device's SQLite takes, in statements and in schemas. */
const DBCONFIG_DQS = [1013, 1014];
/** A device's defaults, where this build's differ. */
const DEFAULTS =
  'PRAGMA page_size=4096; PRAGMA cache_size=-2000; PRAGMA recursive_triggers=0; PRAGMA busy_timeout=5000';
const BEGINS = /^\s*(begin|savepoint)\b/i;

// The start of an app that lists the plugin has done this already.
holdLaunch(joinTabs());

let collations: [name: string, compare: number][] | undefined;

/** Android's two. An index keeps its order on disk, so neither may follow the user's language. */
function androidCollations(): [string, number][] {
  const { compare } = new Intl.Collator('en', { sensitivity: 'base' });
  const pointer = pointerTo([
    'iiiii',
    (_: number, aLength: number, a: number, bLength: number, b: number) =>
      compare(textAt(a, aLength), textAt(b, bLength)),
  ]);
  return ['LOCALIZED', 'UNICODE'].map((name) => [name, pointer]);
}

function closeHandle([handle, session]: [number, Session]): void {
  workFor(session);
  c.sqlite3_close_v2(handle);
  releaseLocks(session);
}

/** Many apps open a connection for each query, and close none. */
const forgotten = /* @__PURE__ */ new FinalizationRegistry(closeHandle);

/** Undefined for a database that is only in memory. */
export function databasePath(name: string): string | undefined {
  return name === '' || name === ':memory:' ? undefined : pathOf(name);
}

export function deleteDatabase(name: string): boolean {
  const path = databasePath(name);
  if (!path || !isFile(path)) return false;
  remove(path);
  return true;
}

export function rowObjects({ columns, values }: Rows): Record<string, SqlValue>[] {
  return values.map((row) => Object.fromEntries(columns.map((name, index) => [name, row[index]])));
}

export class Connection {
  /** Apps keep their database in Vue's state, and Vue wraps whatever calls itself a plain object in proxies, which cannot be stored. */
  readonly [Symbol.toStringTag] = 'Connection';
  readonly path?: string;
  /** How many of its statements have committed something. */
  commitCount = 0;
  private readonly session = new Session();
  private handle = 0;

  constructor(name: string) {
    if (!collations) {
      startEngine();
      registerVfs();
      collations = androidCollations();
    }
    this.path = databasePath(name);
    let code = this.open();
    if (this.session.fault instanceof Utf16Error) {
      this.close();
      convertToUtf8(this.path!, (path) => new Connection(path));
      code = this.open();
    }
    if (this.session.fault) throw this.session.fault;
    const { handle } = this;
    check(handle, code);
    for (const option of DBCONFIG_DQS) c.sqlite3__wasm_db_config_ip(handle, option, 1, 0);
    for (const [collation, compare] of collations)
      withText(collation, (text) => c.sqlite3_create_collation(handle, text, UTF_8, 0, compare));
    this.configure(DEFAULTS);
  }

  get isInTransaction(): boolean {
    return !!this.handle && !c.sqlite3_get_autocommit(this.handle);
  }

  /** The database whose lock the last statement was refused. It did nothing, and can be run again. */
  get waitsFor(): string | undefined {
    return this.session.waitsFor;
  }

  run(sql: string, parameters: SqlValue[] = []): Rows {
    const { session } = this;
    workFor(session);
    session.waitsFor = session.fault = undefined;
    // SQLite tells that a file has changed by a counter, which another file put in its place may share.
    if (!this.isInTransaction && [...session.files].some((file) => file.isStale)) {
      for (const file of session.files) if (file.path) file.refresh();
      this.configure('PRAGMA writable_schema=RESET; PRAGMA shrink_memory');
    }
    try {
      // As on Android, a transaction has the lock from its start, so what it reads stays true.
      if (this.path && BEGINS.test(sql) && !session.lock(this.path))
        throw new SqliteError('database is locked', BUSY);
      return runStatement(this.handle, sql, parameters);
    } catch (error) {
      throw session.fault ?? error;
    } finally {
      this.endStatement();
    }
  }

  /** The first value of the first row. */
  value(sql: string): number {
    return this.run(sql).values[0][0] as number;
  }

  /** Rolls back a transaction that is open. */
  close(): void {
    forgotten.unregister(this);
    closeHandle([this.handle, this.session]);
    this.handle = 0;
  }

  private open(): number {
    workFor(this.session);
    this.session.fault = undefined;
    let code = 0;
    this.handle = handleFrom((result) => {
      code = withText(this.path ?? ':memory:', (path) => c.sqlite3_open_v2(path, result, OPEN_TO_WRITE, 0));
    });
    forgotten.register(this, [this.handle, this.session], this);
    return code;
  }

  private endStatement(): void {
    try {
      if (this.session.publish()) this.commitCount++;
    } finally {
      if (!this.isInTransaction) releaseLocks(this.session);
    }
  }

  private configure(pragmas: string): void {
    // One at a time, since one that reads the file fails if that is no database, which the app's first statement reports.
    for (const pragma of pragmas.split(';'))
      withText(pragma, (text) => c.sqlite3_exec(this.handle, text, 0, 0, 0));
  }
}
