/** NSArray and NSMutableArray. */
import { provide } from '../_shared/registry.ts';
import { CocoaObject } from './NSObject.ts';

export class NSArray extends CocoaObject {
  _items: unknown[] = [];

  static arrayWithArray<Own extends NSArray>(this: new () => Own, items: Iterable<unknown>): Own {
    return new this().initWithArray(items);
  }

  static arrayWithObject(item: unknown): NSArray {
    return this.arrayWithArray([item]);
  }

  static array(): NSArray {
    return new this();
  }

  get count(): number {
    return this._items.length;
  }

  get firstObject(): unknown {
    return this._items[0] ?? null;
  }

  get lastObject(): unknown {
    return this._items.at(-1) ?? null;
  }

  initWithArray = (items: Iterable<unknown>): this => Object.assign(this, { _items: [...items] });
  containsObject = (item: unknown): boolean => this._items.includes(item);
  componentsJoinedByString = (separator: string): string => this._items.join(separator);

  objectAtIndex(index: number): unknown {
    if (index >= 0 && index < this.count) return this._items[index];
    throw new Error(`NSRangeException: index ${index} is beyond the bounds of an array of ${this.count}`);
  }

  [Symbol.iterator](): Iterator<unknown> {
    return this._items.values();
  }
}

export class NSMutableArray extends NSArray {
  initWithCapacity = (): this => this;
  addObject = (item: unknown): void => void this._items.push(item);
  removeObjectAtIndex = (index: number): void =>
    void (this.objectAtIndex(index), this._items.splice(index, 1));
  removeAllObjects = (): void => void this._items.splice(0);
}

provide({ NSArray, NSMutableArray });
