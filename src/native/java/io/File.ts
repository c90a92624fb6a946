/** java.io.File, on the app's file system. */
import { nameOf, normalizePath, parentOf } from '../../../platform/file-system/paths.ts';
import * as tree from '../../../platform/file-system/tree.ts';
import { NativeObject } from '../../_shared/object.ts';
import { provide } from '../../_shared/registry.ts';

/** Java answers false where it could not. */
function succeeds(work: () => void): boolean {
  try {
    work();
    return true;
  } catch {
    return false;
  }
}

export class File extends NativeObject {
  static readonly separator = '/';
  readonly #path: string;

  constructor(...parts: unknown[]) {
    super();
    this.#path = tree.absolute(normalizePath(parts.filter((part) => part != null).join('/')));
  }

  getPath = (): string => this.#path;
  getAbsolutePath = this.getPath;
  getCanonicalPath = this.getPath;
  override toString = this.getPath;
  getName = (): string => nameOf(this.#path);
  getParent = (): string => parentOf(this.#path);
  getParentFile = (): File => new File(this.getParent());
  isFile = (): boolean => tree.isFile(this.#path);
  isDirectory = (): boolean => tree.isFolder(this.#path);
  exists = (): boolean => this.isFile() || this.isDirectory();
  canRead = this.exists;
  length = (): number => (this.isFile() ? tree.sizeAt(this.#path) : 0);
  lastModified = (): number => (this.exists() ? tree.modifiedAt(this.#path).getTime() : 0);
  listFiles = (): File[] | null =>
    this.isDirectory() ? tree.childrenOf(this.#path).map((path) => new File(path)) : null;
  list = (): string[] | null => this.listFiles()?.map((file) => file.getName()) ?? null;
  mkdirs = (): boolean => !this.exists() && succeeds(() => tree.makeFolder(this.#path));
  mkdir = (): boolean => this.getParentFile().isDirectory() && this.mkdirs();
  delete = (): boolean => this.exists() && !this.list()?.length && succeeds(() => tree.remove(this.#path));
  renameTo = (other: File): boolean => succeeds(() => tree.move(this.#path, other.#path));

  createNewFile(): boolean {
    if (!this.getParentFile().isDirectory())
      throw new Error(`java.io.IOException: No such file or directory: ${this.getParent()}`);
    return !this.exists() && succeeds(() => tree.writeBytes(this.#path, new Uint8Array()));
  }
}

export function folderAt(path: string): File {
  const folder = new File(path);
  folder.mkdirs();
  return folder;
}

provide({ 'java.io.File': File });
