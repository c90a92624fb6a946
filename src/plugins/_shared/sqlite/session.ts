/** The files that one connection has open, its locks on them, and the commit that its present statement has made. */
import { type Bytes, type Patch, patched, stampOf } from '../../../platform/file-system/blocks.ts';
import type { Change, Entry } from '../../../platform/file-system/changes.ts';
import { DOCUMENTS_FOLDER } from '../../../platform/file-system/entries.ts';
import { type Holder, takeLock } from '../../../platform/file-system/locks.ts';
import { changeEntries, isTemporary } from '../../../platform/file-system/store.ts';
import { absolute, isFile, readBytes, writeBytes, writtenAt } from '../../../platform/file-system/tree.ts';
import { Draft } from './draft.ts';

/** The time of a file that is still as it was shipped. */
const SHIPPED = -1;

/** A bare name lies among the documents, as on iOS. */
export function pathOf(name: string): string {
  return absolute(name.includes('/') ? name : `${DOCUMENTS_FOLDER}/${name}`);
}

function joined(parts: Bytes[]): Bytes {
  const whole = new Uint8Array(parts.reduce((sum, { length }) => sum + length, 0));
  parts.reduce((start, part) => (whole.set(part, start), start + part.length), 0);
  return whole;
}

/** One with no path is a journal or a temporary table, which is only ever in memory. */
export class OpenFile {
  draft = new Draft();
  private shipped?: Entry;

  constructor(readonly path?: string) {
    this.refresh();
  }

  get isStale(): boolean {
    return stampOf(this.latest()) !== stampOf(this.draft.base);
  }

  refresh(): void {
    this.draft = new Draft(this.latest());
  }

  private latest(): Entry | undefined {
    if (!this.path || !isFile(this.path)) return undefined;
    return writtenAt(this.path) ?? (this.shipped ??= { bytes: readBytes(this.path), modified: SHIPPED });
  }
}

export class Session implements Holder {
  readonly files = new Set<OpenFile>();
  /** The database whose lock the present statement was refused. */
  waitsFor?: string;
  /** What the file system threw at SQLite, which knows it only as an I/O error. */
  fault?: unknown;
  private committed: [Patch, Bytes][] = [];

  lock(path: string): boolean {
    if (takeLock(path, this)) return true;
    this.waitsFor = path;
    return false;
  }

  /** Its locks are released as soon as its transaction ends, asked or not. */
  recall(): void {}

  /** A transaction reads the file as it is when it begins, whatever is committed meanwhile. */
  beginReading(file: OpenFile): void {
    if (!this.committed.some(([{ path }]) => path === file.path)) file.refresh();
  }

  commit(file: OpenFile): void {
    const made = file.path && file.draft.toPatch(file.path);
    if (!made) return;
    const [patch, bytes] = [made[0], joined(made[1])];
    const { base } = file.draft;
    if (base?.modified === SHIPPED) {
      writeBytes(patch.path, base.bytes!);
      patch.base = stampOf(writtenAt(patch.path));
    }
    this.committed.push([patch, bytes]);
    file.draft = new Draft(patched(base, patch, bytes, 0));
  }

  /** As one change, so that a commit to several databases is kept whole or not at all. Returns whether there was one. */
  publish(): boolean {
    const committed = this.committed.splice(0);
    const changes = [true, false].flatMap((isTemp): Change[] => {
      const group = committed.filter(([{ path }]) => isTemporary(path) === isTemp);
      if (group.length === 0) return [];
      const patches = group.map(([patch]) => patch);
      const bytes = group.length === 1 ? group[0][1] : joined(group.map(([, each]) => each));
      return [{ kind: 'patch', path: patches[0].path, patches, bytes, modified: Date.now() }];
    });
    if (changes.length > 0) changeEntries(...changes);
    return changes.length > 0;
  }
}
