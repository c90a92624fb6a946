/** As much of the file system as core needs for a stylesheet that the app has written. Its own are modules. */
import { APP_FOLDER } from '../assets/assets.ts';
import { entries } from './entries.ts';
import { normalizePath } from './paths.ts';

export const knownFolders = { currentApp: () => ({ path: APP_FOLDER }) };

export const path = { separator: '/', join: (...parts: string[]): string => normalizePath(parts.join('/')) };

export const File = {
  exists: (file: string): boolean => !!entries.get(file)?.bytes,
  fromPath: (file: string) => ({
    readTextSync: (): string => new TextDecoder().decode(entries.get(file)!.bytes),
  }),
};
