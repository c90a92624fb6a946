/** A place on the Earth, as the plugin describes it. */

const EARTH_RADIUS_M = 6_371_009;

export class Location {
  declare latitude: number;
  declare longitude: number;
}

export function locationOf({ coords, timestamp }: GeolocationPosition): Location {
  return Object.assign(new Location(), {
    latitude: coords.latitude,
    longitude: coords.longitude,
    altitude: coords.altitude ?? 0,
    horizontalAccuracy: coords.accuracy,
    verticalAccuracy: coords.altitudeAccuracy ?? coords.accuracy,
    speed: coords.speed ?? 0,
    direction: coords.heading || 0,
    timestamp: new Date(timestamp),
  });
}

/** In metres, along a great circle. */
export function distance(from: Location, to: Location): number {
  const radians = (degrees: number): number => (degrees * Math.PI) / 180;
  const haversine = (degrees: number): number => Math.sin(radians(degrees) / 2) ** 2;
  const across =
    Math.cos(radians(from.latitude)) *
    Math.cos(radians(to.latitude)) *
    haversine(to.longitude - from.longitude);
  return 2 * EARTH_RADIUS_M * Math.asin(Math.sqrt(haversine(to.latitude - from.latitude) + across));
}
