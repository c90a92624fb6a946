/** The web implementation of @nativescript/camera: the file chooser, which on a phone can open the camera. */
import type { ImageAsset } from '../../../platform/image-asset/index.ts';
import { assetOf, chooseFiles, keepFile, simulatedPicture } from '../../_shared/device/files.ts';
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

export async function takePicture(options?: Options): Promise<ImageAsset> {
  const { width = 0, height = width, keepAspectRatio = true, cameraFacing } = options ?? {};
  const file =
    (await simulatedPicture()) ??
    (await chooseFiles({ accept: 'image/*', capture: cameraFacing === 'front' ? 'user' : 'environment' })).at(
      0,
    );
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
