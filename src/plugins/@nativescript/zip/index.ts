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

const MAX_MEGABYTES = 250;
const MAX_FILES = 50_000;

function filesBelow(path: string): string[] {
  return isFile(path) ? [path] : childrenOf(path).flatMap(filesBelow);
}

function refusePassword({ password }: Options): void {
  if (password)
    throw new Error('An archive with a password has no web implementation. Leave the password out.');
}

/** What is unpacked is held in memory, and a small archive can hold gigabytes. Its index tells before any is. */
async function unpack(path: string): Promise<Record<string, Uint8Array>> {
  const { unzipSync } = await loadZip();
  const bytes = readBytes(path);
  let [size, count] = [0, 0];
  unzipSync(bytes, {
    filter(file) {
      size += Math.max(file.originalSize, file.size);
      if (size <= MAX_MEGABYTES * 1e6 && ++count <= MAX_FILES) return false;
      throw new Error(
        `${path} holds more than ${MAX_MEGABYTES} MB or ${MAX_FILES.toLocaleString('en')} files, so nothing was unpacked. Split the archive.`,
      );
    },
  });
  return unzipSync(bytes);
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
    const files = Object.entries(await unpack(absolute(options.archive!)));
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
