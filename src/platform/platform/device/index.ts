/** The browser as a device. */
import { IS_IOS_LOOK } from '../../look/look.ts';
import { screenSize } from '../screen/index.ts';
import { DEVICES } from './simulated.ts';

/** Android's threshold, on the shorter side. */
const TABLET_MIN_DIP = 600;
const BROWSERS = [
  { model: 'Firefox', manufacturer: 'Mozilla', version: /Firefox\/([\d.]+)/ },
  { model: 'Edge', manufacturer: 'Microsoft', version: /Edg\/([\d.]+)/ },
  { model: 'Chrome', manufacturer: 'Google', version: /Chrome\/([\d.]+)/ },
  { model: 'Safari', manufacturer: 'Apple', version: /Version\/([\d.]+)/ },
];

const browser = BROWSERS.find(({ version }) => version.test(navigator.userAgent));

/** Every browser on an iPhone or an iPad, and no other, has this property. */
export const IS_IOS_SAFARI = !!globalThis.CSS?.supports('-webkit-touch-callout', 'none');

function randomUuid(): string {
  // Not crypto.randomUUID, which a page served to a phone over plain HTTP lacks.
  return 'xxxxxxxx-xxxx-4xxx-axxx-xxxxxxxxxxxx'.replace(/x/g, () =>
    (crypto.getRandomValues(new Uint8Array(1))[0] % 16).toString(16),
  );
}

function storedUuid(): string {
  const key = `nsweb:uuid:${__NSWEB_APP_ID__}`;
  const fresh = randomUuid();
  try {
    if (!localStorage.getItem(key)) localStorage.setItem(key, fresh);
    return localStorage.getItem(key) ?? fresh;
  } catch {
    // With storage blocked, every visit is a new installation.
    return fresh;
  }
}

class WebDevice {
  readonly os = 'Web';
  readonly manufacturer = browser?.manufacturer ?? 'Unknown';
  readonly model = browser?.model ?? 'Browser';
  readonly osVersion = browser?.version.exec(navigator.userAgent)?.[1] ?? '0';
  readonly sdkVersion = String(parseInt(this.osVersion));
  private cachedUuid?: string;

  get deviceType(): 'Phone' | 'Tablet' {
    return Math.min(screenSize().width, screenSize().height) >= TABLET_MIN_DIP ? 'Tablet' : 'Phone';
  }

  get uuid(): string {
    return (this.cachedUuid ??= storedUuid());
  }

  get language(): string {
    return IS_IOS_LOOK ? navigator.language : navigator.language.split('-')[0];
  }

  get region(): string {
    return new Intl.Locale(navigator.language.replace(/@.*/, '')).maximize().region ?? '';
  }
}

export const Device = new WebDevice();
if (__NSWEB_PLATFORM__ !== 'web') Object.assign(Device, DEVICES[__NSWEB_PLATFORM__]);
export const device = Device;
