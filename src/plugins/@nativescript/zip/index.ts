/** The web implementation of @nativescript/zip. */
import {
  absolute,
  childrenOf,
  isFile,
  makeFolder,
  readBytes,
  TEMP_FOLDER,
  writeBytes,
} from '../../../platform/file-system/tree.ts';
import { loadZip } from '../../_shared/libraries/zip.ts';
import { randomId } from '../../_shared/random-id.ts';

interface Options {
  archive?: string;
  directory?: string;
  password?: string;
  keepParent?: boolean;
  overwrite?: boolean;
  onProgress?(percent: number): void;
}

function filesBelow(path: string): string[] {
  return isFile(path) ? [path] : childrenOf(path).flatMap(filesBelow);
}

function refusePassword({ password }: Options): void {
  if (password)
    throw new Error('An archive with a password has no web implementation. Leave the password out.');
}

export const Zip = {
  debugEnabled: false,

  async zip(options: Options): Promise<string> {
    refusePassword(options);
    const { archive = `${TEMP_FOLDER}/${randomId()}.zip`, keepParent = true } = options;
    const folder = absolute(options.directory!);
    const start = keepParent ? folder.lastIndexOf('/') + 1 : folder.length + 1;
    const files = Object.fromEntries(filesBelow(folder).map((path) => [path.slice(start), readBytes(path)]));
    writeBytes(absolute(archive), new Uint8Array((await loadZip()).zipSync(files)));
    options.onProgress?.(100);
    return archive;
  },

  async unzip(options: Options): Promise<string> {
    refusePassword(options);
    const { directory = `${TEMP_FOLDER}/${randomId()}`, overwrite = true } = options;
    const folder = absolute(directory);
    const files = Object.entries((await loadZip()).unzipSync(readBytes(absolute(options.archive!))));
    const stray = files.find(([name]) => !`${absolute(`${folder}/${name}`)}/`.startsWith(`${folder}/`));
    if (stray)
      throw new Error(
        `"${stray[0]}" would land outside ${folder}, so nothing was unpacked. Make the archive again.`,
      );
    for (const [name, bytes] of files) {
      const path = absolute(`${folder}/${name}`);
      if (name.endsWith('/')) makeFolder(path);
      else if (overwrite || !isFile(path)) writeBytes(path, new Uint8Array(bytes));
    }
    options.onProgress?.(100);
    return directory;
  },
};
