/** The web implementation of nativescript-sqlite. */
import { APP_FOLDER } from '../../platform/assets/assets.ts';
import { absolute, isFile, readBytes, writeBytes } from '../../platform/file-system/tree.ts';
import { unhonoured } from '../_shared/unhonoured.ts';
import {
  Connection,
  databasePath,
  deleteDatabase,
  rowObjects,
  type SqlValue,
} from '../_shared/sqlite/connection.ts';
import { inTurn } from '../_shared/sqlite/turns.ts';

type Callback = (error: unknown, result?: unknown) => void;

const MODES = {
  RESULTSASARRAY: 1,
  RESULTSASOBJECT: 2,
  RESULTSASOBJECTS: 2,
  VALUESARENATIVE: 4,
  VALUESARESTRINGS: 8,
};
const RESULT_BITS = 3;
const VALUE_BITS = 12;

/**
 * Each call answers its callback, at once if it can, and also through a promise. With a callback, an error goes only
 * there. Nothing here is `async`, whose promises zone.js does not wait for.
 */
function answer(callback: unknown, work: () => unknown): Promise<unknown> {
  return new Promise((resolve, reject) => {
    const tell = typeof callback === 'function' ? (callback as Callback) : undefined;
    const fail = (error: unknown): void => (tell ? tell(error, null) : reject(error));
    const succeed = (result: unknown): void => {
      tell?.(null, result);
      resolve(result);
    };
    let result: unknown;
    try {
      result = work();
    } catch (error) {
      return fail(error);
    }
    if (result instanceof Promise) result.then(succeed, fail).catch(reject);
    else succeed(result);
  });
}

/** The parameters may be left out before a callback. */
function spread(rest: unknown[]): unknown[] {
  return typeof rest[0] === 'function' ? [undefined, ...rest] : rest;
}

/** As on Android, every value but bytes is bound as text. */
function bindable(parameters: unknown): SqlValue[] {
  if (parameters === undefined) return [];
  return (Array.isArray(parameters) ? parameters : [parameters]).map((value: unknown) =>
    value === null || value === undefined
      ? null
      : value instanceof Uint8Array
        ? value.slice()
        : String(value),
  );
}

class Database {
  readonly _isSqlite = true;
  private results = MODES.RESULTSASARRAY;
  private values = MODES.VALUESARENATIVE;

  constructor(private link?: Connection) {}

  isOpen(): boolean {
    return !!this.link;
  }

  resultType(mode = 0): number {
    return (this.results = mode & RESULT_BITS || this.results);
  }

  valueType(mode = 0): number {
    return (this.values = mode & VALUE_BITS || this.values);
  }

  version(value?: number | Callback): Promise<unknown> {
    if (value === undefined || typeof value === 'function')
      return answer(value, () => this.use((connection) => connection.value('PRAGMA user_version')));
    return this.execSQL(`PRAGMA user_version=${Number(value)}`);
  }

  close(callback?: Callback): Promise<unknown> {
    return answer(callback, () => {
      const closed = this.use((connection) => (connection.close(), null));
      this.link = undefined;
      return closed;
    });
  }

  /** Gives an insert's row id, and the number of rows that an update or a delete changed. */
  execSQL(sql: string, ...rest: unknown[]): Promise<unknown> {
    const [parameters, callback] = spread(rest);
    const values = bindable(parameters);
    return answer(callback, () =>
      this.use((connection) => {
        connection.run(sql, values);
        if (/^\s*insert\s/i.test(sql)) return connection.value('SELECT last_insert_rowid()');
        return /^\s*(update|delete)\s/i.test(sql) ? connection.value('SELECT changes()') : null;
      }),
    );
  }

  get(sql: string, ...rest: unknown[]): Promise<unknown> {
    const [parameters, callback, mode] = spread(rest);
    const read = this.reader(sql, parameters, mode as number);
    return answer(callback, () => this.use((connection) => read(connection)[0] ?? null));
  }

  all(sql: string, ...rest: unknown[]): Promise<unknown> {
    const [parameters, callback, mode] = spread(rest);
    return answer(callback, () => this.use(this.reader(sql, parameters, mode as number)));
  }

  each(sql: string, ...rest: unknown[]): Promise<unknown> {
    const [parameters, onRow, onEnd] = spread(rest) as [unknown, Callback, Callback?];
    if (typeof onRow !== 'function') throw new Error('SQLITE.EACH - requires a callback');
    const handOut = (rows: unknown[]): number => rows.map((row) => onRow(null, row)).length;
    return answer(
      (error: unknown, count: unknown) => {
        (error ? (onEnd ?? onRow) : onEnd)?.(error, count);
        if (error) throw error;
      },
      () => {
        const rows = this.use(this.reader(sql, parameters));
        return rows instanceof Promise ? rows.then(handOut) : handOut(rows);
      },
    );
  }

  begin(): never {
    throw new Error('Transactions are a Commercial version feature. Run BEGIN and COMMIT with execSQL.');
  }

  prepare(): never {
    throw new Error('Prepared statements are a Commercial version feature. Give execSQL the parameters.');
  }

  private use<T>(work: (connection: Connection) => T): T | Promise<T> {
    const { link } = this;
    if (!link) throw new Error('SQLITE - Database is not open');
    return inTurn(link, () => work(link));
  }

  /** With the parameters and the modes as they are now, since it may run later. */
  private reader(sql: string, parameters: unknown, mode = 0): (connection: Connection) => unknown[] {
    const values = bindable(parameters);
    const asText = (mode & VALUE_BITS || this.values) === MODES.VALUESARESTRINGS;
    const asObjects = (mode & RESULT_BITS || this.results) === MODES.RESULTSASOBJECT;
    return (connection) => {
      const rows = connection.run(sql, values);
      if (asText)
        rows.values = rows.values.map((row) =>
          row.map((value) => (typeof value === 'number' ? String(value) : value)),
        );
      return asObjects ? rowObjects(rows) : rows.values;
    };
  }
}

/** Apps call it with `new` and without, and get a promise either way. */
function open(name: string, ...rest: unknown[]): Promise<unknown> {
  const [options, callback] = spread(rest) as [{ key?: string }?, Callback?];
  return new Promise((resolve) => {
    let database: Database;
    try {
      if (options?.key) unhonoured("A database's encryption", 'As in the free edition, the key is not used.');
      database = new Database(new Connection(name));
    } catch (error) {
      callback?.(error, null);
      throw error;
    }
    callback?.(null, database);
    resolve(database);
  });
}

export function exists(name: string): boolean {
  return isFile(databasePath(name) ?? '/');
}

export function copyDatabase(source: string, name = source): boolean {
  const shipped = [absolute(source), absolute(`${APP_FOLDER}/${source}`)].find(isFile);
  if (!shipped)
    throw new Error(
      `The app has no database "${source}". Put it in the app's source folder, or correct the name.`,
    );
  writeBytes(databasePath(name.replace(/.*\//, ''))!, readBytes(shipped));
  return true;
}

export function isSqlite(value: unknown): boolean {
  return value instanceof Database;
}

export const { RESULTSASARRAY, RESULTSASOBJECT, VALUESARENATIVE, VALUESARESTRINGS } = MODES;

const Sqlite = Object.assign(open, MODES, {
  exists,
  copyDatabase,
  deleteDatabase,
  isSqlite,
  HAS_COMMERCIAL: false,
  HAS_ENCRYPTION: false,
  HAS_SYNC: false,
});

export { deleteDatabase, Sqlite as default, Sqlite as 'module.exports' };
