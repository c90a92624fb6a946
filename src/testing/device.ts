/** A test's controls for the device around the app. */
import type { Page } from '@playwright/test';
import { readFile } from 'node:fs/promises';
import { extname } from 'node:path';
// eslint-disable-next-line no-restricted-imports -- only a type, of what the page sends
import type { Outgoing } from '../engine/simulation.ts';

export type { Outgoing };

function simulate(): void {
  const tell = Reflect.get(globalThis, '__nswebOutgoing') as (outgoing: object) => Promise<void>;
  globalThis.__nswebSimulation = { next: {}, receive: (outgoing) => !!tell(outgoing) };
}

export class Device {
  /** What the app has shared, notified, dialled or mailed, oldest first. None of it reaches the browser. */
  readonly outbox: Outgoing[] = [];

  private constructor(private readonly page: Page) {}

  static async around(page: Page): Promise<Device> {
    const device = new Device(page);
    await page.exposeFunction('__nswebOutgoing', (outgoing: Outgoing) => void device.outbox.push(outgoing));
    await page.addInitScript(simulate);
    // The app may be open already.
    await page.evaluate(simulate);
    return device;
  }

  /** Moves the device there, and lets the app know where it is. */
  async setLocation(latitude: number, longitude: number): Promise<void> {
    await this.page.context().setGeolocation({ latitude, longitude });
    await this.page.context().grantPermissions(['geolocation']);
  }

  setOffline(isOffline = true): Promise<void> {
    return this.page.context().setOffline(isOffline);
  }

  /** The camera's next picture is this image file. */
  async nextPicture(path: string): Promise<void> {
    const type = { '.jpg': 'jpeg', '.svg': 'svg+xml' }[extname(path)] ?? extname(path).slice(1);
    const picture = `data:image/${type};base64,${await readFile(path, 'base64')}`;
    await this.page.evaluate((sight) => void Object.assign(globalThis.__nswebSimulation!.next, sight), {
      picture,
    });
  }

  /** The scanner sees this next. Call it before the scan begins, and no camera is needed. */
  async nextBarcode(text: string, format = 'QR_CODE'): Promise<void> {
    await this.page.evaluate((sight) => void Object.assign(globalThis.__nswebSimulation!.next, sight), {
      barcode: { text, format },
    });
  }
}
