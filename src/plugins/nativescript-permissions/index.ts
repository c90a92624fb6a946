/** The web implementation of nativescript-permissions. */
import { knownState, requestPermission as request } from '../_shared/device/permissions.ts';
import { named } from '../_shared/enums.ts';

export const PERMISSIONS = named(
  'LOCATION CAMERA PHOTO MICROPHONE CONTACTS CALENDAR BLUETOOTH MEDIA APP_TRACKING READ_CALENDAR READ_CONTACTS READ_EXTERNAL_STORAGE WRITE_EXTERNAL_STORAGE',
);

export function hasPermission(permission: unknown): boolean {
  return knownState(permission) === 'granted';
}

export function hasPermissions(permissions: unknown[]): boolean {
  return permissions.every(hasPermission);
}

/** Gives the answer for each permission, as the rejection if any is refused. */
export async function requestPermissions(permissions: unknown): Promise<Record<string, boolean>> {
  const answers: Record<string, boolean> = {};
  for (const each of [permissions].flat()) answers[String(each)] = await request(each);
  return Object.values(answers).every(Boolean) ? answers : Promise.reject(answers);
}

export { requestPermissions as requestPermission };
