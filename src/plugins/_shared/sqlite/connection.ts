/**
 * An SQLite database that is a file of the app's file system. It runs in memory, and the file is only ever replaced
 * by a whole, committed image, so neither a closed tab nor a second one can leave it half written.
 */
import type { Database, SqlJsStatic, SqlValue } from 'sql.js';
import { track } from '../../../engine/activity.ts';
import { DOCUMENTS_FOLDER } from '../../../platform/file-system/entries.ts';
import {
  absolute,
  isFile,
  readBytes,
  remove,
  writeBytes,
  writtenAt,
} from '../../../platform/file-system/tree.ts';

export interface Rows {
  columns: string[];
  values: SqlValue[][];
}

const open = new Map<string, Connection>();

/** Undefined for a database that is only in memory. A bare name lies among the documents, as on iOS. */
export function databasePath(name: string): string | undefined {
  if (name === '' || name === ':memory:') return undefined;
  return absolute(name.includes('/') ? name : `${DOCUMENTS_FOLDER}/${name}`);
}

export function deleteDatabase(name: string): boolean {
  const path = databasePath(name);
  if (!path || !isFile(path)) return false;
  open.get(path)?.forget();
  remove(path);
  return true;
}

export function rowObjects({ columns, values }: Rows): Record<string, SqlValue>[] {
  return values.map((row) => Object.fromEntries(columns.map((name, index) => [name, row[index]])));
}

export class Connection {
  private database!: Database;
  /** Stands for the file as it was when it was last read or written. */
  private stamp: unknown;
  private isInTransaction = false;
  private hasChanges = false;
  private isResting = false;
  private readonly pragmas = new Set<string>();

  private constructor(
    private readonly engine: SqlJsStatic,
    private readonly path?: string,
  ) {
    this.load();
    if (path && !isFile(path)) this.changed();
    globalThis.addEventListener('pagehide', () => this.save(), { capture: true });
  }

  /** Everything in a page that opens one file shares one connection. */
  static to(engine: SqlJsStatic, name: string): Connection {
    const path = databasePath(name);
    const connection = (path && open.get(path)) || new Connection(engine, path);
    if (path) open.set(path, connection);
    return connection;
  }

  /** A written file's bytes are replaced with every change, and a shipped file does not change. */
  private get fileStamp(): unknown {
    return this.path && isFile(this.path) ? (writtenAt(this.path)?.bytes ?? 'shipped') : undefined;
  }

  /** Runs the first statement of `sql`, as a device does. */
  run(sql: string, parameters: SqlValue[] = []): Rows {
    // Another tab, or the app itself, may have written the file since.
    if (!this.isInTransaction && !this.hasChanges && this.stamp !== this.fileStamp) this.load();
    const statement = this.database.prepare(sql);
    const isReading = /^\s*(select|explain|pragma[^=]*$)/i.test(sql);
    try {
      statement.bind(parameters);
      const values: SqlValue[][] = [];
      while (statement.step()) values.push(statement.get());
      if (/^\s*pragma\s+(foreign_keys|recursive_triggers|case_sensitive_like)\s*=/i.test(sql))
        this.pragmas.add(sql);
      return { columns: statement.getColumnNames(), values };
    } finally {
      statement.free();
      if (!isReading) this.changed();
    }
  }

  /** The first value of the first row. */
  value(sql: string): number {
    return this.run(sql).values[0][0] as number;
  }

  save(): void {
    if (!this.path || !this.hasChanges || this.isInTransaction) return;
    writeBytes(this.path, this.database.export() as Uint8Array<ArrayBuffer>);
    this.hasChanges = false;
    this.stamp = this.fileStamp;
  }

  forget(): void {
    this.hasChanges = false;
    open.delete(this.path!);
  }

  private load(): void {
    this.stamp = this.fileStamp;
    this.database?.close();
    // A copy, since SQLite writes into the bytes that it is given.
    this.database = new this.engine.Database(
      this.stamp === undefined ? undefined : readBytes(this.path!).slice(),
    );
    for (const pragma of this.pragmas) this.database.run(pragma);
  }

  /** The first change of a task is saved at once, and the rest together when it ends. */
  private changed(): void {
    this.hasChanges = true;
    this.isInTransaction = !this.canBegin();
    if (this.isResting || this.isInTransaction) return;
    this.save();
    this.isResting = true;
    void track(
      new Promise((resolve) => setTimeout(resolve)).then(() => {
        this.isResting = false;
        this.save();
      }),
    );
  }

  /** sql.js does not tell whether a transaction is open, and an error may have ended one. */
  private canBegin(): boolean {
    try {
      this.database.run('BEGIN; COMMIT');
      return true;
    } catch {
      return false;
    }
  }
}
