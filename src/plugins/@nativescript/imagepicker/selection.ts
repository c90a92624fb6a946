/** Describes a chosen file as the image picker does, and gives it a path in the app's file system. */
import type { Options } from '@nativescript/imagepicker/common';
import { DOCUMENTS_FOLDER } from '../../../platform/file-system/entries.ts';
import type { ImageAsset } from '../../../platform/image-asset/index.ts';
import { ImageSource } from '../../../platform/image-source/index.ts';
import { pictureOfCanvas } from '../../../platform/image-source/picture.ts';
import { assetOf, fileAt, keepFile } from '../../_shared/device/files.ts';

export interface Selection {
  asset: ImageAsset;
  type: 'image' | 'video';
  path: string;
  filename: string;
  originalFilename: string;
  filesize: number;
}

/** A video's length in seconds and its first frame, unless the browser cannot play it. */
async function previewOf(file: File): Promise<{ duration?: number; thumbnail?: ImageSource }> {
  const video = Object.assign(document.createElement('video'), { muted: true, preload: 'auto' });
  const isPlayable = await new Promise<boolean>((resolve) => {
    video.onloadeddata = () => resolve(true);
    video.onerror = () => resolve(false);
    video.src = URL.createObjectURL(file);
    video.load();
  });
  const { videoWidth: width, videoHeight: height, duration } = video;
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  if (isPlayable) canvas.getContext('2d')!.drawImage(video, 0, 0);
  URL.revokeObjectURL(video.src);
  return isPlayable ? { duration, thumbnail: new ImageSource(pictureOfCanvas(canvas, 1)) } : {};
}

/** `suffix` keeps apart several files that are renamed alike. */
export async function selectionOf(file: File, options: Options, suffix: string): Promise<Selection> {
  const [type] = file.type.split('/');
  if (type !== 'image' && type !== 'video')
    throw new Error(`${file.name} is neither an image nor a video. Choose another file.`);
  const { copyToAppFolder, renameFileTo } = options;
  const extension = /\.[^.]+$/.exec(file.name)?.[0] ?? '';
  const filename = copyToAppFolder && renameFileTo ? renameFileTo + suffix + extension : file.name;
  const path = await keepFile(
    file,
    copyToAppFolder ? `${DOCUMENTS_FOLDER}/${copyToAppFolder}/${filename}` : undefined,
  );
  const details = { path, filename, originalFilename: file.name, filesize: file.size };
  const preview = type === 'video' ? await previewOf(file) : {};
  return { ...details, ...preview, asset: assetOf(file, path), type };
}

/** Older releases give the asset itself, and the oldest give it these members too. */
export function assetOfOldRelease({ asset, path }: Selection): object {
  const getImage = async ({ maxWidth = Infinity, maxHeight = Infinity } = {}): Promise<ImageSource> => {
    const image = await ImageSource.fromAsset(asset);
    const share = Math.min(maxWidth / image.width, maxHeight / image.height);
    return share < 1 ? image.resize(Math.round(Math.max(image.width, image.height) * share)) : image;
  };
  const getImageData = (): Promise<ArrayBuffer> => fileAt(path).arrayBuffer();
  return Object.defineProperty(
    Object.assign(asset, { fileUri: path, uri: path, getImage, getImageData, data: getImageData }),
    'thumb',
    { get: () => ImageSource.fromFileSync(path) },
  );
}
