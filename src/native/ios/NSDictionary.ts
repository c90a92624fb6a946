/** NSDictionary and NSMutableDictionary. */
import { provide } from '../_shared/registry.ts';
import { NSArray } from './NSArray.ts';
import { CocoaObject } from './NSObject.ts';

export class NSDictionary extends CocoaObject {
  readonly _values = new Map<unknown, unknown>();

  static dictionaryWithDictionary(source: object): NSDictionary {
    const dictionary = new this();
    for (const [key, value] of source instanceof NSDictionary ? source._values : Object.entries(source))
      dictionary._values.set(key, value);
    return dictionary;
  }

  static dictionaryWithObjectForKey(value: unknown, key: string): NSDictionary {
    return this.dictionaryWithDictionary({ [key]: value });
  }

  static dictionary(): NSDictionary {
    return new this();
  }

  get count(): number {
    return this._values.size;
  }

  get allKeys(): NSArray {
    return NSArray.arrayWithArray(this._values.keys());
  }

  get allValues(): NSArray {
    return NSArray.arrayWithArray(this._values.values());
  }

  objectForKey = (key: unknown): unknown => this._values.get(key) ?? null;
  valueForKey = this.objectForKey;
}

export class NSMutableDictionary extends NSDictionary {
  initWithCapacity = (): this => this;
  setObjectForKey = (value: unknown, key: unknown): void => void this._values.set(key, value);
  removeObjectForKey = (key: unknown): void => void this._values.delete(key);
  setValueForKey = (value: unknown, key: unknown): void =>
    value == null ? this.removeObjectForKey(key) : this.setObjectForKey(value, key);
}

provide({ NSDictionary, NSMutableDictionary });
