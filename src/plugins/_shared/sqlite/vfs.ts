/**
 * SQLite's file system (its VFS), on the app's own. What a transaction writes stays in its draft until it commits, so
 * no file ever needs a journal to be rolled back, and a reader never waits for a writer.
 */
import { isFile, sizeAt, writeBytes } from '../../../platform/file-system/tree.ts';
import { Draft } from './draft.ts';
import { allocate, bytesAt, c, type Callback, pointerTo, textAt, wordsAt } from './engine.ts';
import { OpenFile, pathOf, type Session } from './session.ts';

export const OK = 0;
export const BUSY = 5;
const IOERR = 10;
const NOTFOUND = 12;
const CANTOPEN = 14;
const IOERR_SHORT_READ = 522;
const OPEN_CREATE = 0x4;
const OPEN_MAIN_DB = 0x100;
const LOCK_SHARED = 1;
const FCNTL_PRAGMA = 14;
const FCNTL_COMMIT_PHASETWO = 22;
const IOCAP_POWERSAFE_OVERWRITE = 0x1000;
const SECTOR_BYTES = 4096;
/** Fields of sqlite3_vfs, counted in words. */
const VFS = { words: 22, fileBytes: 1, next: 3, name: 4, xOpen: 6, xRandomness: 14 };
/** Fields of a database's header, counted in bytes. */
export const HEADER = { bytes: 100, journalKinds: [18, 19], encoding: 59 };
const [ROLLBACK_JOURNAL, WAL] = [1, 2];
export const UTF_8 = 1;

export class Utf16Error extends Error {}

const files = new Map<number, OpenFile>();
let session: Session;
let methods: number;

/** Names the connection on whose behalf SQLite is about to be called. */
export function workFor(next: Session): void {
  session = next;
}

function setInt64(pointer: number, value: number): void {
  wordsAt(pointer).set([value % 2 ** 32, Math.floor(value / 2 ** 32)]);
}

function checkHeader(header: Uint8Array, path: string): void {
  // WAL needs memory that threads share. A file that was made with it is read as one that was not.
  for (const at of HEADER.journalKinds) if (header[at] === WAL) header[at] = ROLLBACK_JOURNAL;
  if (header[HEADER.encoding] > UTF_8 && String.fromCharCode(...header.subarray(0, 6)) === 'SQLite')
    throw new Utf16Error(
      `${path} keeps its text as UTF-16, which SQLite's web build cannot read. Open it on a new connection of its own, which converts it.`,
    );
}

/** In the order of sqlite3_io_methods. */
const FILE_METHODS: Record<string, Callback> = {
  xClose: [
    'i',
    (handle: number) => {
      session.files.delete(files.get(handle)!);
      files.delete(handle);
      return OK;
    },
  ],
  xRead: [
    'iiij',
    (handle: number, pointer: number, length: number, offset: bigint) => {
      const { draft, path } = files.get(handle)!;
      const isWhole = draft.read(bytesAt(pointer, length), Number(offset));
      if (path && offset === 0n && length >= HEADER.bytes) checkHeader(bytesAt(pointer, length), path);
      return isWhole ? OK : IOERR_SHORT_READ;
    },
  ],
  xWrite: [
    'iiij',
    (handle: number, pointer: number, length: number, offset: bigint) => {
      files.get(handle)!.draft.write(bytesAt(pointer, length), Number(offset));
      return OK;
    },
  ],
  xTruncate: ['ij', (handle: number, size: bigint) => ((files.get(handle)!.draft.size = Number(size)), OK)],
  xSync: ['ii', () => OK],
  xFileSize: [
    'ii',
    (handle: number, result: number) => (setInt64(result, files.get(handle)!.draft.size), OK),
  ],
  xLock: [
    'ii',
    (handle: number, level: number) => {
      const file = files.get(handle)!;
      if (!file.path) return OK;
      if (level === LOCK_SHARED) return (session.beginReading(file), OK);
      // A transaction that has read what is no longer there can only be begun again.
      return session.lock(file.path) && !file.isStale ? OK : BUSY;
    },
  ],
  xUnlock: [
    'ii',
    (handle: number) => {
      const file = files.get(handle)!;
      if (file.path) file.draft = new Draft(file.draft.base);
      return OK;
    },
  ],
  xCheckReservedLock: ['ii', (_handle: number, result: number) => ((wordsAt(result)[0] = 0), OK)],
  xFileControl: [
    'iii',
    (handle: number, operation: number, argument: number) => {
      if (operation === FCNTL_COMMIT_PHASETWO) return (session.commit(files.get(handle)!), OK);
      if (operation !== FCNTL_PRAGMA || !/^locking_mode$/i.test(textAt(wordsAt(argument)[1])))
        return NOTFOUND;
      // A connection that never unlocked would not see other tabs' commits.
      const [answer] = allocate('normal');
      wordsAt(argument)[0] = answer;
      return OK;
    },
  ],
  xSectorSize: ['i', () => SECTOR_BYTES],
  xDeviceCharacteristics: ['i', () => IOCAP_POWERSAFE_OVERWRITE],
};

/** In the order of sqlite3_vfs, from xOpen. */
const PATH_METHODS: Record<string, Callback> = {
  xOpen: [
    'iiiii',
    (_vfs: number, name: number, handle: number, flags: number, granted: number) => {
      wordsAt(handle)[0] = 0;
      const path = name && flags & OPEN_MAIN_DB ? textAt(name) : undefined;
      if (path && !isFile(path)) {
        if (!(flags & OPEN_CREATE)) return CANTOPEN;
        writeBytes(path, new Uint8Array(), 'create');
      }
      files.set(handle, new OpenFile(path));
      session.files.add(files.get(handle)!);
      wordsAt(handle)[0] = methods;
      if (granted) wordsAt(granted)[0] = flags;
      return OK;
    },
  ],
  xDelete: ['iii', () => OK],
  xAccess: [
    'iiii',
    (_vfs: number, name: number, _flags: number, result: number) => {
      const path = textAt(name);
      wordsAt(result)[0] = Number(!/-(journal|wal)$/.test(path) && sizeAt(path) > 0);
      return OK;
    },
  ],
  xFullPathname: [
    'iiii',
    (_vfs: number, name: number, room: number, result: number) => {
      const path = new TextEncoder().encode(`${pathOf(textAt(name))}\0`);
      if (path.length > room) return CANTOPEN;
      bytesAt(result).set(path);
      return OK;
    },
  ],
};

/** In the order of sqlite3_vfs, from xRandomness. */
const SYSTEM_METHODS: Record<string, Callback> = {
  xRandomness: [
    'iii',
    (_vfs: number, length: number, result: number) => crypto.getRandomValues(bytesAt(result, length)).length,
  ],
  // The thread must not stop for a lock. The statement waits its turn instead.
  xSleep: ['ii', (_vfs: number, microseconds: number) => microseconds],
};

/** An exception must not pass through SQLite, which would be left halfway. */
function pointersTo(callbacks: Record<string, Callback>): number[] {
  return Object.values(callbacks).map(([parameters, body]) =>
    pointerTo([
      parameters,
      (...args) => {
        try {
          return body(...args);
        } catch (error) {
          session.fault = error;
          return IOERR;
        }
      },
    ]),
  );
}

/** As the default. Its clock is that of the build's own VFS. */
export function registerVfs(): void {
  const fileMethods = [1, ...pointersTo(FILE_METHODS)];
  [methods] = allocate(new Uint8Array(Int32Array.from(fileMethods).buffer));
  const builtIn = c.sqlite3_vfs_find(0);
  const fields = wordsAt(builtIn).slice(0, VFS.words);
  fields[VFS.fileBytes] = BigInt64Array.BYTES_PER_ELEMENT;
  fields[VFS.next] = 0;
  [fields[VFS.name]] = allocate('nsweb');
  fields.set(pointersTo(PATH_METHODS), VFS.xOpen);
  fields.set(pointersTo(SYSTEM_METHODS), VFS.xRandomness);
  c.sqlite3_vfs_register(allocate(new Uint8Array(fields.buffer))[0], 1);
}
