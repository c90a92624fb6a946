/** android.os.Bundle. */
import { NativeObject } from '../../_shared/object.ts';
import { provide } from '../../_shared/registry.ts';
import { ArrayList } from '../../java/util/ArrayList.ts';

export class Bundle extends NativeObject {
  readonly #values = new Map<string, unknown>();

  get = (key: string): unknown => this.#values.get(key) ?? null;
  getString = (key: string, otherwise: unknown = null): unknown => this.get(key) ?? otherwise;
  getInt = (key: string, otherwise = 0): unknown => this.get(key) ?? otherwise;
  getBoolean = (key: string, otherwise = false): unknown => this.get(key) ?? otherwise;
  putString = (key: string, value: unknown): void => void this.#values.set(key, value);
  putInt = this.putString;
  putBoolean = this.putString;
  containsKey = (key: string): boolean => this.#values.has(key);
  remove = (key: string): void => void this.#values.delete(key);
  isEmpty = (): boolean => this.#values.size === 0;
  keySet = (): ArrayList => new ArrayList([...this.#values.keys()]);
}

provide({ 'android.os.Bundle': Bundle });
