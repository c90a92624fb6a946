/** Copies a database whose text is UTF-16, which SQLite's web build cannot read, into one whose text is UTF-8. */
import { TEMP_FOLDER } from '../../../platform/file-system/entries.ts';
import { isFile, readBytes, remove, writeBytes } from '../../../platform/file-system/tree.ts';
import type { Rows, SqlValue } from './statement.ts';
import { HEADER, UTF_8 } from './vfs.ts';

interface Database {
  run(sql: string, parameters?: SqlValue[]): Rows;
  close(): void;
}

type Decode = (bytes: SqlValue) => string;
type SchemaRow = [type: string, name: string, table: string, sql: string | null, rootPage: number];

const UTF_16_BIG_ENDIAN = 3;
const SEQUENCES = 'sqlite_sequence';

const quoted = (name: string): string => `"${name.replaceAll('"', '""')}"`;

/** Rewrites the schema in UTF-8, so that its tables can be read. Their text then comes as it is stored. */
function decodeSchema(source: Database, decode: Decode): SchemaRow[] {
  source.run('PRAGMA writable_schema=ON');
  const { values } = source.run(
    `SELECT rowid, rootpage, CAST(type AS BLOB), CAST(name AS BLOB), CAST(tbl_name AS BLOB), CAST(sql AS BLOB)
     FROM sqlite_schema`,
  );
  const schema = values.map(([id, rootPage, type, name, table, sql]): SchemaRow => {
    const texts = [decode(type), decode(name), decode(table), sql ? decode(sql) : null] as const;
    source.run('UPDATE sqlite_schema SET type=?, name=?, tbl_name=?, sql=? WHERE rowid=?', [...texts, id]);
    return [...texts, rootPage as number];
  });
  source.run('PRAGMA writable_schema=RESET');
  return schema;
}

function copyRows(source: Database, target: Database, table: string, decode: Decode): void {
  const columns = source.run('SELECT name, dflt_value FROM pragma_table_info(?)', [table]).values;
  const [[hasRowId]] = source.run('SELECT NOT wr FROM pragma_table_list(?)', [table]).values;
  if (hasRowId) columns.unshift(['_rowid_', null]);
  const names = columns.map(([name]) => quoted(name as string));
  // Text as its bytes, and the rest as literals, which keep all 64 bits. A column that was added later has, in the
  // rows from before, a default that comes from the schema and is UTF-8 already.
  const reads = names.map((name, index) => {
    const fallback = /^['"]/.test(String(columns[index][1])) ? columns[index][1] : 'NULL';
    return `iif(typeof(${name}) = 'text' AND ${name} IS NOT ${fallback} COLLATE BINARY, CAST(${name} AS BLOB), quote(${name}))`;
  });
  for (const row of source.run(`SELECT ${reads.join()} FROM ${quoted(table)} NOT INDEXED`).values)
    target.run(
      `INSERT INTO ${quoted(table)} (${names.join()}) VALUES (${row.map((value) => (typeof value === 'string' ? value : '?')).join()})`,
      row.filter((value) => typeof value !== 'string').map(decode),
    );
}

function copy(source: Database, target: Database, decode: Decode): void {
  const schema = decodeSchema(source, decode);
  const tables = schema.filter(
    ([type, name, , , page]) => type === 'table' && page && !name.startsWith('sqlite_'),
  );
  for (const pragma of ['auto_vacuum', 'user_version', 'application_id'])
    target.run(`PRAGMA ${pragma}=${source.run(`PRAGMA ${pragma}`).values[0][0]}`);
  for (const pragma of ['foreign_keys=OFF', 'ignore_check_constraints=ON', 'writable_schema=ON'])
    target.run(`PRAGMA ${pragma}`);
  target.run('BEGIN');
  for (const [, name, , sql] of tables) {
    target.run(sql!);
    copyRows(source, target, name, decode);
  }
  if (target.run('SELECT 1 FROM sqlite_schema WHERE name = ?', [SEQUENCES]).values.length > 0) {
    target.run(`DELETE FROM ${SEQUENCES}`);
    copyRows(source, target, SEQUENCES, decode);
  }
  for (const [type, name, table, sql, rootPage] of schema)
    if (type === 'index' && sql) target.run(sql);
    // Views, triggers and virtual tables are only their text. To create a virtual table would create its tables again.
    else if (!rootPage)
      target.run('INSERT INTO sqlite_schema VALUES (?, ?, ?, 0, ?)', [type, name, table, sql]);
  target.run('COMMIT');
}

/** The file is replaced only once the whole copy has been made. */
export function convertToUtf8(path: string, open: (path: string) => Database): void {
  const bytes = readBytes(path).slice();
  const encoding = bytes[HEADER.encoding] === UTF_16_BIG_ENDIAN ? 'utf-16be' : 'utf-16le';
  const decoder = new TextDecoder(encoding, { ignoreBOM: true });
  const scratch = ['from', 'to'].map((role) => `${TEMP_FOLDER}/${role}-${Math.random()}.db`);
  bytes[HEADER.encoding] = UTF_8;
  writeBytes(scratch[0], bytes);
  const [source, target] = scratch.map(open);
  try {
    copy(source, target, (text) => decoder.decode(text as Uint8Array));
    writeBytes(path, readBytes(scratch[1]));
  } catch (cause) {
    throw new Error(
      `${path} keeps its text as UTF-16, and could not be converted: ${(cause as Error).message}. It is unchanged. Dump it into a database that uses UTF-8.`,
      { cause },
    );
  } finally {
    for (const database of [source, target]) database.close();
    for (const file of scratch.filter(isFile)) remove(file);
  }
}
