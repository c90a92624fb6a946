/** The web implementation of @nativescript/camera: the file chooser, which on a phone can open the camera. */
import type { ImageAsset } from '../../../platform/image-asset/index.ts';
import { pixels } from '../../../platform/ui/core/view/box.ts';
import { assetOf, chooseFiles, keepFile, simulatedPicture } from '../../_shared/device/files.ts';
import { named } from '../../_shared/enums.ts';
import { unhonouredOptions } from '../../_shared/unhonoured.ts';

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

/** The size that the app asks for is turned to lie as the picture does. */
async function turnedAs(file: File, width: number, height: number, mayTurn: boolean): Promise<object> {
  const picture = mayTurn && width !== height && (await createImageBitmap(file).catch(() => undefined));
  const isTurned = picture && picture.width > picture.height !== width > height;
  if (picture) picture.close();
  return isTurned ? { width: height, height: width } : { width, height };
}

export async function takePicture(options?: Options): Promise<ImageAsset> {
  const { width = 0, height = width, keepAspectRatio = true, cameraFacing } = options ?? {};
  unhonouredOptions('takePicture', options, 'saveToGallery allowsEditing');
  const file =
    (await simulatedPicture()) ??
    (await chooseFiles({ accept: 'image/*', capture: cameraFacing === 'front' ? 'user' : 'environment' })).at(
      0,
    );
  if (!file) throw new Error('cancelled');
  const size = await turnedAs(file, pixels(width), pixels(height), keepAspectRatio);
  return Object.assign(assetOf(file, await keepFile(file)), { options: { ...size, keepAspectRatio } });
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
