/** The web implementation of @nativescript-community/sqlite. */
import type { SqlValue } from 'sql.js';
import { isFile, readBytes } from '../../../platform/file-system/tree.ts';
import { Connection, databasePath, rowObjects, type Rows } from '../../_shared/sqlite/connection.ts';
import { withEngine } from '../../_shared/sqlite/engine.ts';

export { deleteDatabase } from '../../_shared/sqlite/connection.ts';

type Row = Record<string, SqlValue>;

/** Where an SQLite file's header holds `user_version`. */
const VERSION_OFFSET = 60;

function bindable(value: unknown): SqlValue {
  if (value === null || value === undefined) return null;
  if (value instanceof ArrayBuffer) return new Uint8Array(value);
  if (value instanceof Uint8Array || typeof value === 'number') return value;
  if (value instanceof Date) return value.toISOString();
  return typeof value === 'boolean'
    ? Number(value)
    : typeof value === 'object'
      ? JSON.stringify(value)
      : String(value);
}

export class SQLiteDatabase {
  isOpen = false;
  private connection?: Connection;
  private version?: number;
  private isInTransaction = false;

  constructor(readonly filePath: string) {}

  open(): boolean {
    void this.use(() => {});
    return (this.isOpen = true);
  }

  close(): void {
    this.connection?.save();
    this.isOpen = false;
  }

  /** It is synchronous, so until SQLite has started it reads the file's header. */
  getVersion(): number {
    if (this.connection) return this.connection.value('PRAGMA user_version');
    const path = databasePath(this.filePath);
    const bytes = path && isFile(path) ? readBytes(path) : new Uint8Array();
    return (
      this.version ??
      (bytes.length > 0 ? new DataView(bytes.buffer, bytes.byteOffset).getInt32(VERSION_OFFSET) : 0)
    );
  }

  setVersion(version: number): Promise<void> {
    this.version = version;
    return this.execute(`PRAGMA user_version=${Number(version)}`);
  }

  async execute(sql: string, parameters?: unknown): Promise<void> {
    await this.run(sql, parameters);
  }

  async select(sql: string, parameters?: unknown): Promise<Row[]> {
    return rowObjects(await this.run(sql, parameters));
  }

  async selectArray(sql: string, parameters?: unknown): Promise<SqlValue[][]> {
    return (await this.run(sql, parameters)).values;
  }

  async get(sql: string, parameters?: unknown): Promise<Row | null> {
    return (await this.select(sql, parameters))[0] ?? null;
  }

  async getArray(sql: string, parameters?: unknown): Promise<SqlValue[] | null> {
    return (await this.selectArray(sql, parameters))[0] ?? null;
  }

  async each(
    sql: string,
    parameters: unknown,
    onRow: (error: unknown, row: Row | null) => void,
    onEnd?: (error: unknown, count: number | null) => void,
  ): Promise<number> {
    try {
      const rows = await this.select(sql, parameters);
      for (const row of rows) onRow(null, row);
      onEnd?.(null, rows.length);
      return rows.length;
    } catch (error) {
      (onEnd ?? onRow)(error, null);
      throw error;
    }
  }

  /** One that begins within another is part of it. */
  async transaction<T>(action: (cancel: () => void) => Promise<T>): Promise<T> {
    if (this.isInTransaction) return action(() => {});
    this.isInTransaction = true;
    let isCancelled = false;
    try {
      await this.execute('BEGIN');
      const result = await action(() => (isCancelled = true));
      await this.execute(isCancelled ? 'ROLLBACK' : 'COMMIT');
      return result;
    } catch (error) {
      // Some errors have rolled it back already.
      await this.execute('ROLLBACK').catch(() => {});
      throw error;
    } finally {
      this.isInTransaction = false;
    }
  }

  private use<T>(work: (connection: Connection) => T): Promise<T> {
    return withEngine((engine) => work((this.connection ??= Connection.to(engine, this.filePath))));
  }

  private async run(sql: string, parameters: unknown = []): Promise<Rows> {
    if (!this.isOpen) throw new Error(`The database ${this.filePath} is closed. Open it again first.`);
    const values = Array.isArray(parameters) ? parameters : parameters === null ? [] : [parameters];
    return this.use((connection) => connection.run(sql, values.map(bindable)));
  }
}

export function openOrCreate(filePath: string): SQLiteDatabase {
  const database = new SQLiteDatabase(filePath);
  database.open();
  return database;
}
