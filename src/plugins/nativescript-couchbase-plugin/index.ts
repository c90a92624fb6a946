/** The web implementation of the Couchbase Lite plugins: each document is a JSON file among the app's documents. */
import { encodePart } from '../../engine/encode-part.ts';
import { DOCUMENTS_FOLDER } from '../../platform/file-system/entries.ts';
import {
  childrenOf,
  isFile,
  isFolder,
  readBytes,
  remove,
  writeBytes,
} from '../../platform/file-system/tree.ts';
import { lowerCased, numbered } from '../_shared/enums.ts';
import { declares } from '../_shared/era.ts';
import { unhonouredMethods } from '../_shared/unhonoured.ts';
import { randomId } from '../_shared/random-id.ts';
import { compare, type Document, type Query, runQuery } from './query.ts';

export { QueryMeta } from './query.ts';
export const QueryLogicalOperator = lowerCased('AND OR');
export const QueryArrayOperator = lowerCased('CONTAINS');
export const ConcurrencyMode = numbered('LastWriteWins FailOnConflict');

type Mapper = (document: Document, emitter: { emit(key: unknown, value: unknown): void }) => void;
type Listener = (changes: unknown[]) => void;

/** The first plugin, on Couchbase Lite 1, has views, and names a document's id `_id`. */
const IS_FIRST = declares('nativescript-couchbase');
const listeners = new Map<string, Set<Listener>>();

let lastMoment = 0;

/** The time, but later than the last, so that documents made within a millisecond keep their order. */
function nextMoment(): number {
  return (lastMoment = Math.max(Date.now(), lastMoment + 0.001));
}

export class Replicator {
  isRunning(): boolean {
    return false;
  }
}
unhonouredMethods(
  Replicator,
  "Couchbase's Replicator",
  'start stop setContinuous setUserNameAndPassword setAuthenticator setChannels setSessionId setSessionIdAndCookieName setCookie deleteCookie',
);

export class Couchbase {
  private readonly folder: string;
  private readonly views = new Map<string, Mapper>();

  constructor(name: string) {
    this.folder = `${DOCUMENTS_FOLDER}/${encodePart(name)}.cblite`;
    if (!listeners.has(this.folder)) listeners.set(this.folder, new Set());
  }

  createDocument(data: object, id: string = randomId()): string {
    const stored = { created: nextMoment(), ...this.read(this.pathOf(id)), id, data };
    writeBytes(this.pathOf(id), new TextEncoder().encode(JSON.stringify(stored)));
    this.announce(id);
    return id;
  }

  getDocument(id: string): Document | null {
    const stored = this.read(this.pathOf(id));
    return stored ? this.documentOf(stored) : null;
  }

  /** The first plugin replaces the document; the later ones change the fields that are given. */
  updateDocument(id: string, data: object): void {
    this.createDocument(IS_FIRST ? data : { ...this.read(this.pathOf(id))?.data, ...data }, id);
  }

  deleteDocument(id: string): boolean {
    if (!isFile(this.pathOf(id))) return false;
    remove(this.pathOf(id));
    this.announce(id);
    return true;
  }

  destroyDatabase(): void {
    if (isFolder(this.folder)) remove(this.folder);
  }

  /** Every change is stored as it is made. */
  close(): void {}

  inBatch(batch: () => void): void {
    batch();
  }

  query(query: Query = {}): Document[] {
    return runQuery(this.documents(), query);
  }

  createView(name: string, _revision: string, mapper: Mapper): void {
    this.views.set(name, mapper);
  }

  executeQuery(
    view: string,
    options?: { descending?: boolean; skip?: number; limit?: number; startKey?: unknown; endKey?: unknown },
  ): unknown[] {
    const { descending, skip = 0, limit = Infinity, startKey, endKey } = options ?? {};
    const mapper = this.views.get(view);
    if (!mapper) throw new Error(`There is no view "${view}". Call createView first.`);
    const rows: { key: unknown; value: unknown }[] = [];
    for (const document of this.documents())
      mapper(document, { emit: (key, value) => rows.push({ key, value }) });
    const order = (a: unknown, b: unknown): number => compare(a, b) * (descending ? -1 : 1);
    return rows
      .filter(({ key }) => order(key, startKey ?? key) >= 0 && order(key, endKey ?? key) <= 0)
      .sort((a, b) => order(a.key, b.key))
      .slice(skip, skip + limit)
      .map(({ value }) => value);
  }

  addDatabaseChangeListener(listener: Listener): void {
    listeners.get(this.folder)!.add(listener);
  }

  removeDatabaseChangeListener(listener: Listener): void {
    listeners.get(this.folder)!.delete(listener);
  }

  createReplication = (): Replicator => new Replicator();
  createPullReplication = this.createReplication;
  createPushReplication = this.createReplication;

  private pathOf(id: string): string {
    return `${this.folder}/${encodePart(id)}.json`;
  }

  private read(path: string): Stored | undefined {
    return isFile(path) ? (JSON.parse(new TextDecoder().decode(readBytes(path))) as Stored) : undefined;
  }

  private documentOf({ id, data }: Stored): Document {
    return { ...data, [IS_FIRST ? '_id' : 'id']: id };
  }

  /** In the order of their making. */
  private documents(): Document[] {
    const stored = (isFolder(this.folder) ? childrenOf(this.folder) : []).map((path) => this.read(path)!);
    return stored.sort((a, b) => a.created - b.created).map((each) => this.documentOf(each));
  }

  private announce(id: string): void {
    for (const listener of listeners.get(this.folder)!)
      queueMicrotask(() => listener([IS_FIRST ? { getDocumentId: () => id } : id]));
  }
}
unhonouredMethods(Couchbase, 'Couchbase', 'setBlob getBlob');

interface Stored {
  id: string;
  created: number;
  data: object;
}

export { Couchbase as CouchBase };
