/** UIDevice. */
import { Device } from '../../platform/platform/device/index.ts';
import { DEVICES } from '../../platform/platform/device/simulated.ts';
import { provide } from '../_shared/registry.ts';
import { CocoaObject } from './NSObject.ts';
import { NSUUID } from './NSUUID.ts';

export class UIDevice extends CocoaObject {
  static readonly currentDevice = new UIDevice();

  readonly systemName = 'iOS';
  readonly systemVersion = DEVICES.ios.osVersion;

  get userInterfaceIdiom(): number {
    return Device.deviceType === 'Tablet' ? 1 : 0;
  }

  get model(): string {
    return this.userInterfaceIdiom ? 'iPad' : 'iPhone';
  }

  get name(): string {
    return this.model;
  }

  get identifierForVendor(): NSUUID | null {
    return new NSUUID().initWithUUIDString(Device.uuid);
  }
}

provide({ UIDevice, UIUserInterfaceIdiom: { Phone: 0, Pad: 1 } });
