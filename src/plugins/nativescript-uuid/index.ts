/** The web implementation of nativescript-uuid. */
import { Device } from '@nativescript/core';

export function getUUID(): string {
  return Device.uuid;
}
