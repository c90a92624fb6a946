/** Puts the frame's location and its lack of a network in place of the browser's own. */
import type { Surroundings } from '../link.ts';

let surroundings: Surroundings = { isOffline: false };
const watchers = new Map<number, PositionCallback>();

function position(): GeolocationPosition | undefined {
  const coords = surroundings.location && {
    ...surroundings.location,
    accuracy: 5,
    altitude: null,
    altitudeAccuracy: null,
    heading: null,
    speed: null,
  };
  return coords && ({ coords, timestamp: Date.now() } as GeolocationPosition);
}

function simulateLocation(): void {
  const { geolocation } = navigator;
  const { getCurrentPosition, watchPosition, clearWatch } = geolocation;
  let lastId = 0;
  geolocation.getCurrentPosition = (found, ...rest) => {
    const simulated = position();
    if (simulated) setTimeout(found, 0, simulated);
    else getCurrentPosition.call(geolocation, found, ...rest);
  };
  geolocation.watchPosition = (found, ...rest) => {
    // Ids below zero are not the browser's.
    const id = position()
      ? --lastId
      : watchPosition.call(geolocation, (real) => position() || found(real), ...rest);
    if (position()) geolocation.getCurrentPosition((simulated) => watchers.get(id)?.(simulated));
    watchers.set(id, found);
    return id;
  };
  geolocation.clearWatch = (id) => {
    watchers.delete(id);
    clearWatch.call(geolocation, id);
  };
}

/** The app's own files are on the device, so they stay within reach. */
function isCutOff(url: string | URL): boolean {
  const { protocol, origin, pathname } = new URL(url, location.href);
  return (
    surroundings.isOffline &&
    protocol.startsWith('http') &&
    (origin !== location.origin || pathname.includes('/@nsweb/proxy'))
  );
}

function simulateNetwork(): void {
  const isOnline = Object.getOwnPropertyDescriptor(Navigator.prototype, 'onLine')!.get!.bind(
    navigator,
  ) as () => boolean;
  Object.defineProperty(navigator, 'onLine', { get: () => !surroundings.isOffline && isOnline() });
  const { fetch } = window;
  window.fetch = (request, ...rest) =>
    isCutOff(request instanceof Request ? request.url : request)
      ? Promise.reject(new TypeError('The device is offline.'))
      : fetch(request, ...rest);
  const { open } = XMLHttpRequest.prototype;
  XMLHttpRequest.prototype.open = function (method: string, url: string | URL, ...rest: unknown[]) {
    // No request can be made to this address, so it fails as one with no network does.
    Reflect.apply(open, this, [method, isCutOff(url) ? 'about:offline' : url, ...rest]);
  };
}

export function simulateSurroundings(): (changed: Surroundings) => void {
  simulateLocation();
  simulateNetwork();
  return ({ isOffline, location }) => {
    const before = surroundings;
    surroundings = { isOffline, location };
    if (isOffline !== before.isOffline) dispatchEvent(new Event(isOffline ? 'offline' : 'online'));
    if (location && location !== before.location)
      for (const watcher of watchers.values()) watcher(position()!);
  };
}
