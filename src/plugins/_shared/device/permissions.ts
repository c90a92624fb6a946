/** The browser's permissions, by the names that plugins and Android give them. */
import { holdLaunch } from '../../../platform/application/launch-holds.ts';

type Guarded = 'geolocation' | 'camera' | 'microphone' | 'notifications';

const NAMES: [RegExp, Guarded][] = [
  [/(?<!media_?)location/i, 'geolocation'],
  [/camera/i, 'camera'],
  [/microphone|record_audio/i, 'microphone'],
  [/notification/i, 'notifications'],
];

/** It starts once the user has answered. */
const LOCATION_WAIT_MS = 3000;

/** Some browsers cannot be asked without prompting, and some plugins ask synchronously. */
const lastKnown = new Map<Guarded, PermissionState>();
const prompts = new Map<Guarded, Promise<boolean>>();

/** Undefined for what a browser does not guard, such as the app's storage. */
function guardOf(permission: unknown): Guarded | undefined {
  return NAMES.find(([pattern]) => pattern.test(String(permission)))?.[1];
}

export function knownState(permission: unknown): PermissionState {
  const name = guardOf(permission);
  return name ? (lastKnown.get(name) ?? 'prompt') : 'granted';
}

export async function permissionState(permission: unknown): Promise<PermissionState> {
  const name = guardOf(permission);
  // A simulated device shows notifications by itself, and so does the page where the browser has none.
  const isOwn = name === 'notifications' && (globalThis.__nswebSimulation || !globalThis.Notification);
  if (!name || isOwn) return 'granted';
  const status = await navigator.permissions?.query({ name }).catch(() => undefined);
  if (status && status.state !== 'prompt') lastKnown.set(name, status.state);
  if (status) status.onchange = () => lastKnown.set(name, status.state);
  return knownState(name);
}

/** For a plugin that answers at once, as a device can. */
export function knowPermissionsAtLaunch(): void {
  holdLaunch(Promise.all(NAMES.map(([, name]) => permissionState(name))));
}

async function prompt(name: Guarded): Promise<boolean> {
  if (name === 'notifications') return (await Notification.requestPermission()) === 'granted';
  if (name === 'geolocation')
    return new Promise((resolve) =>
      navigator.geolocation.getCurrentPosition(
        () => resolve(true),
        (error) => resolve(error.code !== error.PERMISSION_DENIED),
        { maximumAge: Infinity, timeout: LOCATION_WAIT_MS },
      ),
    );
  try {
    const stream = await navigator.mediaDevices.getUserMedia({
      [name === 'camera' ? 'video' : 'audio']: true,
    });
    for (const track of stream.getTracks()) track.stop();
    return true;
  } catch (error) {
    // A machine with no camera has refused nothing.
    return (error as Error).name === 'NotFoundError';
  }
}

/** Asks the user, unless they have answered already. */
export async function requestPermission(permission: unknown): Promise<boolean> {
  const state = await permissionState(permission);
  if (state !== 'prompt') return state === 'granted';
  const name = guardOf(permission)!;
  if (!prompts.has(name))
    prompts.set(
      name,
      prompt(name).finally(() => prompts.delete(name)),
    );
  const isGranted = await prompts.get(name)!;
  if (isGranted) lastKnown.set(name, 'granted');
  return isGranted;
}
