/** Firebase's storage, whose references learn to send and fetch the app's files. */
import { storage as load } from 'nsweb:app/firebase';
import { fileAt, keepFile } from '../device/files.ts';
import { canStart, type Sdk, sdkPart } from './sdk.ts';

export const storagePart = (): Sdk => sdkPart('storage', load);

export function storage(): Sdk {
  const service = storagePart()();
  if (canStart())
    Object.assign(Object.getPrototypeOf(service.ref()), {
      putFile(this: Sdk, path: string, metadata?: object): Sdk {
        return this.put(fileAt(path), metadata && { ...metadata });
      },
      async writeToFile(this: Sdk, path: string): Promise<void> {
        const response = await fetch(String(await this.getDownloadURL()));
        if (!response.ok)
          throw new Error(`${this.fullPath} could not be downloaded (status ${response.status}).`);
        await keepFile(new File([await response.blob()], path), path);
      },
    });
  return service;
}
