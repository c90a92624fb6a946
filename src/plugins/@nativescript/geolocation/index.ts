/** The web implementation of @nativescript/geolocation. */
import { IS_IOS_LOOK } from '../../../platform/look/look.ts';
import {
  knownState,
  knowPermissionsAtLaunch,
  permissionState,
  requestPermission,
} from '../../_shared/device/permissions.ts';
import { declares } from '../../_shared/era.ts';
import { distance, Location, locationOf } from './location.ts';

export { distance, Location, Location as LocationBase };

export const defaultGetLocationTimeout = 300_000;
export const minRangeUpdate = 0.1;
export const minTimeUpdate = 60_000;
export const fastestTimeUpdate = 5000;

/** Core's `Accuracy.high`, in metres. */
const HIGH_ACCURACY = 3;
/** A device has its last location at hand. A browser may take a moment to find its own. */
const LAST_KNOWN_WAIT_MS = 1000;
const ANSWERS_AT_ONCE = declares('nativescript-geolocation', 4);
const REFUSAL =
  'Cannot enable the location service. Permission denied: allow the location for this site in the browser.';

type Listener = (location: Location) => void;

interface Options {
  desiredAccuracy?: number;
  updateDistance?: number;
  minimumUpdateTime?: number;
  maximumAge?: number;
  timeout?: number;
}

let lastKnown: Location | null = null;

if (ANSWERS_AT_ONCE) knowPermissionsAtLaunch();

function browserOptions({ desiredAccuracy = Infinity, maximumAge }: Options): PositionOptions {
  return { enableHighAccuracy: desiredAccuracy <= HIGH_ACCURACY, maximumAge };
}

function errorOf(error: GeolocationPositionError): Error {
  if (error.code === error.PERMISSION_DENIED) return new Error(REFUSAL);
  return new Error(
    error.code === error.TIMEOUT
      ? 'Timeout while searching for location!'
      : `There is no location: ${error.message}`,
  );
}

export function getCurrentLocation(options?: Options): Promise<Location> {
  const wantsLastKnown = options?.timeout === 0;
  const wanted = wantsLastKnown
    ? { maximumAge: options.maximumAge ?? Infinity, timeout: LAST_KNOWN_WAIT_MS }
    : { ...browserOptions(options ?? {}), timeout: options?.timeout || defaultGetLocationTimeout };
  return new Promise((resolve, reject) =>
    navigator.geolocation.getCurrentPosition(
      (position) => resolve((lastKnown = locationOf(position))),
      (error) => {
        const isUnknown = wantsLastKnown && error.code !== error.PERMISSION_DENIED;
        reject(isUnknown ? new Error('There is no last known location!') : errorOf(error));
      },
      wanted,
    ),
  );
}

/** Each watch's timer for a location that came too soon after the last. */
const waiting = new Map<number, ReturnType<typeof setTimeout>>();

function watch(
  onLocation: Listener,
  onError: ((error: Error) => void) | undefined,
  options: Options,
): number {
  // iOS has no such limit.
  const pauseMs = IS_IOS_LOOK ? 0 : (options.minimumUpdateTime ?? 0);
  let last: { location: Location; time: number } | undefined;
  // So that Angular sees what it changes, as on a device.
  const found = zonedCallback(onLocation) as Listener;
  const offer = (location: Location): void => {
    clearTimeout(waiting.get(id));
    if (last && distance(last.location, location) < (options.updateDistance ?? 0)) return;
    const earlyMs = last ? last.time + pauseMs - Date.now() : 0;
    if (earlyMs > 0) return void waiting.set(id, setTimeout(offer, earlyMs, location));
    last = { location, time: Date.now() };
    found(location);
  };
  const id = navigator.geolocation.watchPosition(
    (position) => offer((lastKnown = locationOf(position))),
    (error) => onError?.(errorOf(error)),
    browserOptions(options),
  );
  return id;
}

/** From version 9 on, the watch's id comes in a promise. */
export function watchLocation(
  onLocation: Listener,
  onError?: (error: Error) => void,
  options?: Options,
): number | Promise<number> {
  const id = watch(onLocation, onError, options ?? {});
  return declares('nativescript-geolocation') || declares('@nativescript/geolocation', 9)
    ? id
    : Promise.resolve(id);
}

export function clearWatch(id: number | Promise<number>): void {
  if (typeof id === 'object' && id) return void id.then(clearWatch);
  navigator.geolocation.clearWatch(id);
  clearTimeout(waiting.get(id));
  waiting.delete(id);
}

type Monitor = { id?: number; onLocation: Listener };

/** The way to watch before version 4. */
export const LocationMonitor = {
  getLastKnownLocation: (): Location | null => lastKnown,
  createListenerWithCallbackAndOptions: (onLocation: Listener): Monitor => ({ onLocation }),
  startLocationMonitoring: (options: Options | undefined, monitor: Monitor): void =>
    void (monitor.id = watch(monitor.onLocation, undefined, options ?? {})),
  stopLocationMonitoring: clearWatch,
};

export async function enableLocationRequest(): Promise<void> {
  if (!(await requestPermission('location'))) throw new Error(REFUSAL);
}

export function isEnabled(): boolean | Promise<boolean> {
  if (ANSWERS_AT_ONCE) return knownState('location') === 'granted';
  return permissionState('location').then((state) => state === 'granted');
}

/** Only iOS has these two. As on Android, they give nothing. */
export function watchPermissionStatus(_onStatus: unknown, onError?: (error: Error) => void): null {
  onError?.(new Error('watchPermissionStatus() is only available on iOS.'));
  return null;
}

export function getIOSLocationManagerStatus(): undefined {}
