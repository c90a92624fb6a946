/** The web implementation of @nativescript-community/sqlite. */
import { toBytes } from '../../../platform/file-system/encode.ts';
import { Connection, rowObjects, type Rows, type SqlValue } from '../../_shared/sqlite/connection.ts';
import { inTurn } from '../../_shared/sqlite/turns.ts';

export { deleteDatabase } from '../../_shared/sqlite/connection.ts';

type Row = Record<string, SqlValue>;

/** Bytes are copied, since the statement may run later. */
function bindable(value: unknown): SqlValue {
  if (value === null || value === undefined) return null;
  if (typeof value === 'number') return value;
  if (value instanceof ArrayBuffer || ArrayBuffer.isView(value) || Array.isArray(value))
    return toBytes(value);
  if (value instanceof Date) return value.toISOString();
  return typeof value === 'object' ? JSON.stringify(value) : String(value);
}

export class SQLiteDatabase {
  private connection?: Connection;
  /** One that has been set, while its statement waits. */
  private version?: number;
  private isInTransaction = false;

  constructor(readonly filePath: string) {}

  get isOpen(): boolean {
    return !!this.connection;
  }

  open(): boolean {
    this.connection ??= new Connection(this.filePath);
    return true;
  }

  close(): void {
    const { connection } = this;
    this.connection = undefined;
    if (connection) void inTurn(connection, () => connection.close());
  }

  getVersion(): number {
    return this.version ?? this.opened().value('PRAGMA user_version');
  }

  async setVersion(version: number): Promise<void> {
    this.version = version;
    try {
      await this.execute(`PRAGMA user_version=${Number(version)}`);
    } finally {
      if (this.version === version) this.version = undefined;
    }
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

  private opened(): Connection {
    if (!this.connection) throw new Error(`The database ${this.filePath} is closed. Open it again first.`);
    return this.connection;
  }

  private run(sql: string, parameters: unknown = []): Rows | Promise<Rows> {
    const connection = this.opened();
    const values = (Array.isArray(parameters) ? parameters : parameters === null ? [] : [parameters]).map(
      bindable,
    );
    return inTurn(connection, () => connection.run(sql, values));
  }
}

export function openOrCreate(filePath: string): SQLiteDatabase {
  const database = new SQLiteDatabase(filePath);
  database.open();
  return database;
}
