/** The web implementation of @nativescript/geolocation. */
import { permissionState, requestPermission } from '../../_shared/device/permissions.ts';
import { declares } from '../../_shared/era.ts';
import { distance, Location, locationOf } from './location.ts';

export { distance, Location, Location as LocationBase };

export const defaultGetLocationTimeout = 300_000;
export const minRangeUpdate = 0.1;
export const minTimeUpdate = 60_000;
export const fastestTimeUpdate = 5000;

/** Core's `Accuracy.high`, in metres. */
const HIGH_ACCURACY = 3;
const REFUSAL =
  'Cannot enable the location service. Permission denied: allow the location for this site in the browser.';

interface Options {
  desiredAccuracy?: number;
  updateDistance?: number;
  maximumAge?: number;
  timeout?: number;
}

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
  const wanted = { ...browserOptions(options ?? {}), timeout: options?.timeout || defaultGetLocationTimeout };
  // A time-out of zero asks for the last known location.
  if (options?.timeout === 0) wanted.maximumAge ??= Infinity;
  return new Promise((resolve, reject) =>
    navigator.geolocation.getCurrentPosition(
      (position) => resolve(locationOf(position)),
      (error) => reject(errorOf(error)),
      wanted,
    ),
  );
}

/** From version 9 on, the watch's id comes in a promise. */
export function watchLocation(
  onLocation: (location: Location) => void,
  onError?: (error: Error) => void,
  options?: Options,
): number | Promise<number> {
  let last: Location | undefined;
  // So that Angular sees what it changes, as on a device.
  const found = zonedCallback(onLocation) as typeof onLocation;
  const id = navigator.geolocation.watchPosition(
    (position) => {
      const location = locationOf(position);
      if (!last || distance(last, location) >= (options?.updateDistance ?? 0)) found((last = location));
    },
    (error) => onError?.(errorOf(error)),
    browserOptions(options ?? {}),
  );
  return declares('nativescript-geolocation') || declares('@nativescript/geolocation', 9)
    ? id
    : Promise.resolve(id);
}

export function clearWatch(id: number | Promise<number>): void {
  if (typeof id === 'object' && id) void id.then(clearWatch);
  else navigator.geolocation.clearWatch(id);
}

export async function enableLocationRequest(): Promise<void> {
  if (!(await requestPermission('location'))) throw new Error(REFUSAL);
}

export async function isEnabled(): Promise<boolean> {
  return (await permissionState('location')) === 'granted';
}

/** Only iOS has these two. As on Android, they give nothing. */
export function watchPermissionStatus(_onStatus: unknown, onError?: (error: Error) => void): null {
  onError?.(new Error('watchPermissionStatus() is only available on iOS.'));
  return null;
}

export function getIOSLocationManagerStatus(): undefined {}
