/** Moves files between the user's machine and the app's file system. */
import { takeSimulated } from '../../../engine/simulation.ts';
import { absolute, readBytes, TEMP_FOLDER, writeBytes } from '../../../platform/file-system/tree.ts';
import { ImageAsset } from '../../../platform/image-asset/index.ts';
import { showToast } from '../toast/toast.ts';

export interface Choosing {
  accept?: string;
  multiple?: boolean;
  /** Asks a phone for its camera in place of the chooser. */
  capture?: 'user' | 'environment';
}

const TYPES: Record<string, string> = {
  jpg: 'image/jpeg',
  jpeg: 'image/jpeg',
  png: 'image/png',
  gif: 'image/gif',
  svg: 'image/svg+xml',
  pdf: 'application/pdf',
  json: 'application/json',
  txt: 'text/plain',
  csv: 'text/csv',
  mp3: 'audio/mpeg',
  mp4: 'video/mp4',
};

/** Pictures outlive a restart, as those on a device do. Other files, which may be large, do not. */
const PICTURES_FOLDER = '/pictures';

let picks = 0;

/** Empty if the user cancels. */
export function chooseFiles({ accept = '', multiple = false, capture }: Choosing): Promise<File[]> {
  const input = Object.assign(document.createElement('input'), {
    type: 'file',
    hidden: true,
    accept,
    multiple,
  });
  if (capture) input.setAttribute('capture', capture);
  return new Promise<File[]>((resolve) => {
    if (navigator.userActivation?.isActive === false)
      throw new Error('A browser opens its file chooser only for a tap. Ask for it from a tap handler.');
    input.addEventListener('change', () => resolve([...input.files!]));
    input.addEventListener('cancel', () => resolve([]));
    // Safari tells only an input that is in the document of its files.
    document.body.appendChild(input).click();
  }).finally(() => input.remove());
}

/** A device's picker stops the user at the limit, which a browser's cannot. */
export function firstOf(files: File[], most: number): File[] {
  if (files.length > most) showToast({ text: `Only the first ${most} files were taken.` });
  return files.slice(0, most);
}

/** The picture that a simulated device has put before the camera, if any. */
export async function simulatedPicture(): Promise<File | undefined> {
  const address = takeSimulated('picture');
  if (!address) return undefined;
  const blob = await (await fetch(address)).blob();
  return new File([blob], `picture.${/\/(\w+)/.exec(blob.type)?.[1]}`, { type: blob.type });
}

/** The same picture, chosen again, takes no more room. */
function pathFor({ type, size, lastModified, name }: File): string {
  const folder = type.startsWith('image/')
    ? `${PICTURES_FOLDER}/${lastModified}-${size}`
    : `${TEMP_FOLDER}/picked/${++picks}`;
  return `${folder}/${name}`;
}

/** Returns the file's path. */
export async function keepFile(file: File, path = pathFor(file)): Promise<string> {
  writeBytes(absolute(path), new Uint8Array(await file.arrayBuffer()));
  return absolute(path);
}

/** Apps read a picked image's path from the asset's native member. */
export function assetOf(file: File, path: string): ImageAsset {
  return Object.defineProperties(new ImageAsset(file), { android: { value: path }, ios: { value: path } });
}

export function fileAt(path: string, type?: string, name = path.replace(/.*\//, '')): File {
  type ||= TYPES[path.replace(/.*\./, '').toLowerCase()] ?? 'application/octet-stream';
  return new File([readBytes(absolute(path))], name, { type });
}

export function download(file: File): void {
  const url = URL.createObjectURL(file);
  Object.assign(document.createElement('a'), { href: url, download: file.name }).click();
  setTimeout(() => URL.revokeObjectURL(url));
}
