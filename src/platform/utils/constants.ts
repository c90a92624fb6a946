/** The platform's version, which here is the browser's. */
import { Device } from '../platform/device/index.ts';

export const SDK_VERSION = Number(Device.sdkVersion);

export function supportsGlass(): boolean {
  return false;
}
