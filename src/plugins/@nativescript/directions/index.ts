/** The web implementation of @nativescript/directions. */
import { openLink, queryOf } from '../../_shared/device/hand-over.ts';

interface Place {
  lat?: number;
  lng?: number;
  address?: string;
}

function nameOf({ address, lat, lng }: Place): string | undefined {
  return address || (lat === undefined || lng === undefined ? undefined : `${lat},${lng}`);
}

export class Directions {
  async available(): Promise<boolean> {
    return true;
  }

  async navigate({ from, to, type }: { from?: Place; to: Place | Place[]; type?: string }): Promise<void> {
    if (!to) throw new Error("Set 'to', please. Directions need a destination.");
    const stops = [to].flat().map(nameOf);
    if (stops.includes(undefined)) throw new Error("Either set 'address' or 'lat' and 'lng'.");
    const route = {
      api: '1',
      origin: from && nameOf(from),
      destination: stops.pop(),
      waypoints: stops.join('|'),
      travelmode: type,
    };
    openLink(`https://www.google.com/maps/dir/${queryOf(route)}`);
  }
}
