/** NSUserDefaults. As on iOS, the standard ones are ApplicationSettings. */
import { reportAbsent } from '../../platform/absent/report.ts';
import { read, remove, type Value, write } from '../../platform/application-settings/store.ts';
import { provide } from '../_shared/registry.ts';
import { CocoaObject } from './NSObject.ts';

export class NSUserDefaults extends CocoaObject {
  static readonly standardUserDefaults = new NSUserDefaults();

  objectForKey = (key: string): Value | null => read(key) ?? null;
  valueForKey = this.objectForKey;
  stringForKey = (key: string): string | null => read(key)?.toString() ?? null;
  doubleForKey = (key: string): number => Number(read(key)) || 0;
  integerForKey = (key: string): number => Math.trunc(this.doubleForKey(key));
  boolForKey = (key: string): boolean =>
    /^(true|yes)$/i.test(String(read(key))) || this.doubleForKey(key) !== 0;
  removeObjectForKey = (key: string): void => remove(key);
  setBoolForKey = (value: boolean, key: string): void => write(key, !!value);
  setDoubleForKey = (value: number, key: string): void => write(key, Number(value));
  setIntegerForKey = (value: number, key: string): void => write(key, Math.trunc(value));
  setValueForKey = (value: unknown, key: string): void => this.setObjectForKey(value, key);
  /** Each change is stored at once. */
  synchronize = (): boolean => true;

  setObjectForKey(value: unknown, key: string): void {
    if (value == null) remove(key);
    else if (Object(value) !== value) write(key, value as Value);
    else
      reportAbsent(
        'An object in NSUserDefaults',
        `"${key}" was not stored. Store a string, a number or a boolean.`,
      );
  }
}

provide({ NSUserDefaults });
