/** NSUUID. */
import { provide } from '../_shared/registry.ts';
import { randomUuid, UUID_PATTERN } from '../_shared/uuid.ts';
import { CocoaObject } from './NSObject.ts';

export class NSUUID extends CocoaObject {
  UUIDString = randomUuid().toUpperCase();

  static UUID = (): NSUUID => new NSUUID();

  initWithUUIDString = (text: string): this | null =>
    UUID_PATTERN.test(text) ? Object.assign(this, { UUIDString: text.toUpperCase() }) : null;
  override toString = (): string => this.UUIDString;
}

provide({ NSUUID });
