/** The web form of @nativescript/camera: the file chooser, which on a phone can open the camera. */
import { takeSimulated } from '../../../engine/simulation.ts';
import type { ImageAsset } from '../../../platform/image-asset/index.ts';
import { assetOf, chooseFiles, keepFile } from '../../_shared/device/files.ts';
import { named } from '../../_shared/enums.ts';

export const Status = named(
  'authorized denied limited restricted undetermined never_ask_again unknown error',
);

/** Taking the picture is itself the permission. */
const ALLOWED = { Success: true, Details: Status.authorized };

interface Options {
  width?: number;
  height?: number;
  keepAspectRatio?: boolean;
  cameraFacing?: 'front' | 'rear';
}

async function capture(isFront: boolean): Promise<File | undefined> {
  const simulated = takeSimulated('picture');
  if (!simulated)
    return (await chooseFiles({ accept: 'image/*', capture: isFront ? 'user' : 'environment' }))[0];
  const blob = await (await fetch(simulated)).blob();
  return new File([blob], `picture.${/\/(\w+)/.exec(blob.type)?.[1]}`, { type: blob.type });
}

export async function takePicture(options?: Options): Promise<ImageAsset> {
  const { width = 0, height = width, keepAspectRatio = true, cameraFacing } = options ?? {};
  const file = await capture(cameraFacing === 'front');
  if (!file) throw new Error('cancelled');
  return Object.assign(assetOf(file, await keepFile(file)), { options: { width, height, keepAspectRatio } });
}

export async function requestPermissions(): Promise<object> {
  return { Success: true, Details: { Camera: ALLOWED, Photo: ALLOWED } };
}

export async function requestCameraPermissions(): Promise<object> {
  return ALLOWED;
}

export { requestCameraPermissions as requestPhotosPermissions };

export function isAvailable(): boolean {
  return true;
}
