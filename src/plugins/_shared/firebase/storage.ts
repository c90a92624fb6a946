/** Firebase's storage, whose references learn to send and fetch the app's files. */
import type { FirebaseStorage, Reference, UploadTask } from '@firebase/storage-types';
import { storage as load } from 'nsweb:app/firebase';
import { fileAt, keepFile } from '../device/files.ts';
import { addMembers } from '../members.ts';
import { canStart, sdkPart } from './sdk.ts';

export interface FileReference extends Reference {
  putFile(path: string, metadata?: object): UploadTask;
  writeToFile(path: string): Promise<void>;
}
type StoragePart = (() => FirebaseStorage) & { Reference: new () => Reference };

export const storagePart = (): StoragePart => sdkPart('storage', load);

export function storage(): FirebaseStorage {
  const service = storagePart()();
  if (canStart())
    addMembers(service.ref().constructor, {
      putFile(this: Reference, path: string, metadata?: object): UploadTask {
        return this.put(fileAt(path), metadata && { ...metadata });
      },
      async writeToFile(this: Reference, path: string): Promise<void> {
        const response = await fetch(await this.getDownloadURL());
        if (!response.ok)
          throw new Error(`${this.fullPath} could not be downloaded (status ${response.status}).`);
        await keepFile(new File([await response.blob()], path), path);
      },
    });
  return service;
}
