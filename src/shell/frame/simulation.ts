/** The panel's simulated device: where it is, whether it is online, what its camera sees, and what the app sends out. */
import type { Simulation } from '../../engine/simulation.ts';
import { byId, textElement } from './elements.ts';
import { change, follow, settings } from './settings.ts';

function readLocation(field: HTMLInputElement): void {
  const numbers = field.value
    .split(/[,\s]+/)
    .filter(Boolean)
    .map(Number);
  const [latitude, longitude] = numbers;
  const isPlace = numbers.length === 2 && Math.abs(latitude) <= 90 && Math.abs(longitude) <= 180;
  field.setCustomValidity(
    isPlace || numbers.length === 0 ? '' : 'Give a latitude and a longitude, such as 51.5, -0.12.',
  );
  if (field.reportValidity()) change({ location: isPlace ? { latitude, longitude } : undefined });
}

export function connectSimulation(): Simulation {
  const [place, offline, picture, barcode] = ['location', 'offline', 'picture', 'barcode'].map((id) =>
    byId(id),
  );
  place.addEventListener('change', () => readLocation(place));
  offline.addEventListener('change', () => change({ isOffline: offline.checked }));
  follow(() => {
    place.value = settings.location ? `${settings.location.latitude}, ${settings.location.longitude}` : '';
    offline.checked = settings.isOffline;
  });
  const sights = {
    get picture() {
      return picture.files?.[0] && URL.createObjectURL(picture.files[0]);
    },
    get barcode() {
      return barcode.value
        ? { text: barcode.value, format: /^\d{13}$/.test(barcode.value) ? 'EAN_13' : 'QR_CODE' }
        : undefined;
    },
  };
  return {
    // The fields hold what is next, and are emptied as the app uses it.
    next: new Proxy(sights, {
      deleteProperty: (_sights, kind) => Reflect.set(kind === 'picture' ? picture : barcode, 'value', ''),
    }),
    receive({ kind, title, text, url, files = [] }) {
      const item = document.createElement('li');
      item.append(
        textElement('strong', kind),
        textElement('span', [title, text, url, ...files].filter(Boolean).join(' · ')),
      );
      byId('outbox').prepend(item);
      // A page can still be opened. A call or a mail would start a program on the developer's machine.
      return kind !== 'link' || !url!.startsWith('http');
    },
  };
}
