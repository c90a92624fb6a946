/** Runs one statement on a database's handle, with values of JavaScript going in and coming out. */
import { allocate, bytesAt, c, textAt, withText, wordsAt } from './engine.ts';
import { OK } from './vfs.ts';

export type SqlValue = number | string | Uint8Array | null;

export interface Rows {
  columns: string[];
  values: SqlValue[][];
}

const ROW = 100;
const DONE = 101;
const [TEXT, BLOB, NULL] = [3, 4, 5];
/** Has SQLite copy a value that is bound. */
const TRANSIENT = -1;

export class SqliteError extends Error {
  constructor(
    message: string,
    readonly code: number,
  ) {
    super(message);
  }
}

export function check(database: number, code: number): void {
  if (code !== OK) throw new SqliteError(textAt(c.sqlite3_errmsg(database)), code);
}

/** For a function that answers through a pointer. */
export function handleFrom(call: (result: number) => void): number {
  const [result] = allocate(new Uint8Array(Int32Array.BYTES_PER_ELEMENT));
  try {
    call(result);
    return wordsAt(result)[0];
  } finally {
    c.sqlite3_free(result);
  }
}

function bind(statement: number, place: number, value: SqlValue): number {
  if (value === null) return c.sqlite3_bind_null(statement, place);
  if (typeof value === 'number')
    return Number.isSafeInteger(value)
      ? c.sqlite3_bind_int64(statement, place, BigInt(value))
      : c.sqlite3_bind_double(statement, place, value);
  const [pointer, length] = allocate(value);
  const code = c[typeof value === 'string' ? 'sqlite3_bind_text' : 'sqlite3_bind_blob'](
    statement,
    place,
    pointer,
    length,
    TRANSIENT,
  );
  c.sqlite3_free(pointer);
  return code;
}

function valueAt(statement: number, column: number): SqlValue {
  switch (c.sqlite3_column_type(statement, column)) {
    case NULL:
      return null;
    case TEXT:
      return textAt(c.sqlite3_column_text(statement, column), c.sqlite3_column_bytes(statement, column));
    case BLOB:
      return bytesAt(
        c.sqlite3_column_blob(statement, column),
        c.sqlite3_column_bytes(statement, column),
      ).slice();
    default:
      return c.sqlite3_column_double(statement, column);
  }
}

/** Only the first statement of `sql`, as on a device. */
export function runStatement(database: number, sql: string, parameters: SqlValue[]): Rows {
  const statement = handleFrom((result) =>
    withText(sql, (text) => check(database, c.sqlite3_prepare_v2(database, text, -1, result, 0))),
  );
  if (!statement) return { columns: [], values: [] };
  try {
    for (const [index, value] of parameters.entries()) check(database, bind(statement, index + 1, value));
    const values: SqlValue[][] = [];
    let code = c.sqlite3_step(statement);
    // After the first step, which prepares the statement again if the schema has changed.
    const columns = Array.from({ length: c.sqlite3_column_count(statement) }, (_, column) =>
      textAt(c.sqlite3_column_name(statement, column)),
    );
    for (; code === ROW; code = c.sqlite3_step(statement))
      values.push(columns.map((_, column) => valueAt(statement, column)));
    if (code !== DONE) check(database, code);
    return { columns, values };
  } finally {
    c.sqlite3_finalize(statement);
  }
}
