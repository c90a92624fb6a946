/** The operations behind core's File and Folder. The native form of a file's content is a Uint8Array. */
import { getFileExtension } from '@nativescript/core/utils/utils-shared';
import { APP_FOLDER } from '../assets/assets.ts';
import { decodeText, encodeText, toBytes } from './encode.ts';
import { DOCUMENTS_FOLDER } from './entries.ts';
import { nameOf, normalizePath, parentOf } from './paths.ts';
import { whenStored } from './store.ts';
import * as tree from './tree.ts';

type OnError = (error: unknown) => unknown;
type Bytes = Parameters<typeof toBytes>[0];

interface Info {
  path: string;
  name: string;
  extension?: string;
}

/** Core's way: a failure goes to `onError`, and without one it is thrown. */
function attempt<T>(onError: OnError | undefined, work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    if (!onError) throw error;
    onError(error);
    return undefined;
  }
}

async function stored<T>(work: () => T): Promise<T> {
  const result = work();
  await whenStored();
  return result;
}

function extensionOf(path: string): string {
  return getFileExtension(nameOf(path));
}

function infoOf(path: string): Info {
  // Core takes an entry for a file if it has an extension, so a file without one needs an empty one that is truthy.
  const extension = tree.isFile(path) ? extensionOf(path) || (Object('') as string) : undefined;
  return { path, name: nameOf(path), extension };
}

export class FileSystemAccess {
  getPathSeparator = (): string => '/';
  getLogicalRootPath = (): string => '/';
  getCurrentAppPath = (): string => APP_FOLDER;
  getDocumentsFolderPath = (): string => DOCUMENTS_FOLDER;
  getExternalDocumentsFolderPath = this.getDocumentsFolderPath;
  getTempFolderPath = (): string => tree.TEMP_FOLDER;

  normalizePath = normalizePath;
  getFileExtension = extensionOf;
  joinPaths = (paths: string[]): string => normalizePath(paths.filter(Boolean).join('/'));
  joinPath = (left: string, right: string): string => this.joinPaths([left, right]);

  fileExists = (path: string): boolean => tree.isFile(tree.absolute(path)) || this.folderExists(path);
  folderExists = (path: string): boolean => tree.isFolder(tree.absolute(path));
  getLastModified = (path: string): Date => tree.modifiedAt(tree.absolute(path));
  getFileSize = (path: string): number => tree.sizeAt(tree.absolute(path));
  getParent = (path: string): Info => infoOf(parentOf(tree.absolute(path)));

  getFile = (name: string, onError?: OnError): Info | undefined =>
    attempt(onError, () => {
      const path = tree.absolute(name);
      if (!tree.isFile(path)) tree.writeBytes(path, new Uint8Array(), 'create');
      return { ...infoOf(path), extension: extensionOf(path) };
    });

  getFolder = (path: string, onError?: OnError): Info | undefined =>
    attempt(onError, () => {
      tree.makeFolder(tree.absolute(path));
      return infoOf(tree.absolute(path));
    });

  getEntities = (path: string, onError?: OnError): Info[] | undefined =>
    attempt(onError, () => tree.childrenOf(tree.absolute(path)).map(infoOf));
  eachEntity = (path: string, onEntity: (info: Info) => unknown, onError?: OnError): void =>
    void this.getEntities(path, onError)?.every((info) => onEntity(info) !== false);

  deleteFile = (path: string, onError?: OnError): void =>
    attempt(onError, () => tree.remove(tree.absolute(path)));
  deleteFolder = this.deleteFile;
  emptyFolder = (path: string, onError?: OnError): void =>
    attempt(onError, () => tree.childrenOf(tree.absolute(path)).forEach(tree.remove));
  rename = (from: string, to: string, onError?: OnError): void =>
    attempt(onError, () => tree.move(tree.absolute(from), tree.absolute(to)));

  readSync = (path: string, onError?: OnError): Uint8Array<ArrayBuffer> | undefined =>
    attempt(onError, () => tree.readBytes(tree.absolute(path)).slice());
  readBufferSync = (path: string, onError?: OnError): ArrayBuffer | undefined =>
    this.readSync(path, onError)?.buffer;
  readTextSync = (path: string, onError?: OnError, encoding?: string): string | undefined =>
    attempt(onError, () => decodeText(this.readSync(path)!, encoding));

  writeSync = (path: string, content: Bytes, onError?: OnError): void =>
    attempt(onError, () => tree.writeBytes(tree.absolute(path), toBytes(content)));
  writeTextSync = (path: string, text: string, onError?: OnError, encoding?: string): void =>
    attempt(onError, () => this.writeSync(path, encodeText(String(text), encoding)));

  appendSync = (path: string, content: Bytes, onError?: OnError): void =>
    attempt(onError, () => tree.writeBytes(tree.absolute(path), toBytes(content), 'append'));
  appendTextSync = (path: string, text: string, onError?: OnError, encoding?: string): void =>
    attempt(onError, () => this.appendSync(path, encodeText(String(text), encoding)));

  copySync = (from: string, to: string, onError?: OnError): boolean =>
    attempt(onError, () => {
      this.writeSync(to, this.readSync(from)!);
      return true;
    }) ?? false;

  readAsync = async (path: string): Promise<Uint8Array<ArrayBuffer>> =>
    (await tree.readBytesSoon(tree.absolute(path))).slice();
  readBufferAsync = async (path: string): Promise<unknown> => (await this.readAsync(path)).buffer;
  readTextAsync = async (path: string, encoding?: string): Promise<unknown> =>
    decodeText(await tree.readBytesSoon(tree.absolute(path)), encoding);
  writeAsync = (path: string, content: Bytes): Promise<void> => stored(() => this.writeSync(path, content));
  writeTextAsync = (path: string, text: string, encoding?: string): Promise<void> =>
    stored(() => this.writeTextSync(path, text, undefined, encoding));
  appendAsync = (path: string, content: Bytes): Promise<void> => stored(() => this.appendSync(path, content));
  appendTextAsync = (path: string, text: string, encoding?: string): Promise<void> =>
    stored(() => this.appendTextSync(path, text, undefined, encoding));
  copyAsync = (from: string, to: string): Promise<boolean> => stored(() => this.copySync(from, to));

  read = this.readSync;
  readText = this.readTextSync;
  readBuffer = this.readBufferSync;
  write = this.writeSync;
  writeText = this.writeTextSync;
  writeBuffer = this.writeSync;
  writeBufferSync = this.writeSync;
  writeBufferAsync = this.writeAsync;
  append = this.appendSync;
  appendText = this.appendTextSync;
  appendBuffer = this.appendSync;
  appendBufferSync = this.appendSync;
  appendBufferAsync = this.appendAsync;
  copy = this.copySync;
}

export { FileSystemAccess as FileSystemAccess29 };
