/** The web implementation of nativescript-permissions. */
import {
  knownState,
  knowPermissionsAtLaunch,
  requestPermission as request,
} from '../_shared/device/permissions.ts';
import { named } from '../_shared/enums.ts';

const ON_ANDROID: Record<string, string | undefined> = {
  LOCATION: 'ACCESS_FINE_LOCATION',
  PHOTO: 'WRITE_EXTERNAL_STORAGE',
  MEDIA: 'WRITE_EXTERNAL_STORAGE',
  MICROPHONE: 'RECORD_AUDIO',
  CONTACTS: 'WRITE_CONTACTS',
  CALENDAR: 'WRITE_CALENDAR',
  BLUETOOTH: 'BLUETOOTH_CONNECT',
};

export const PERMISSIONS = named(
  'LOCATION CAMERA PHOTO MICROPHONE CONTACTS CALENDAR BLUETOOTH MEDIA APP_TRACKING READ_CALENDAR READ_CONTACTS READ_EXTERNAL_STORAGE WRITE_EXTERNAL_STORAGE',
  (name) => `android.permission.${ON_ANDROID[name] ?? name}`,
);

knowPermissionsAtLaunch();

export function hasPermission(permission: unknown): boolean | object {
  return Array.isArray(permission) ? hasPermissions(permission) : knownState(permission) === 'granted';
}

/** The answer for each, and how many were checked, granted and refused. */
export function hasPermissions(permissions: unknown): object {
  const answers = [permissions].flat().map((each) => [String(each), hasPermission(each)]);
  const success = answers.filter(([, isGranted]) => isGranted).length;
  return {
    success,
    failed: answers.length - success,
    checked: answers.length,
    ...Object.fromEntries(answers),
  };
}

/** Gives the answer for each permission, as the rejection if any is refused. */
export async function requestPermissions(permissions: unknown): Promise<Record<string, boolean>> {
  const answers: Record<string, boolean> = {};
  for (const each of [permissions].flat()) answers[String(each)] = await request(each);
  return Object.values(answers).every(Boolean) ? answers : Promise.reject(answers);
}

export { requestPermissions as requestPermission };
