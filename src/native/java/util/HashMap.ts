/** java.util.HashMap. It keeps its keys in the order in which they came, which Java does not promise. */
import { NativeObject } from '../../_shared/object.ts';
import { provide } from '../../_shared/registry.ts';
import { ArrayList } from './ArrayList.ts';

export class HashMap extends NativeObject {
  readonly #values = new Map<unknown, unknown>();

  get = (key: unknown): unknown => this.#values.get(key) ?? null;
  containsKey = (key: unknown): boolean => this.#values.has(key);
  size = (): number => this.#values.size;
  isEmpty = (): boolean => this.size() === 0;
  clear = (): void => this.#values.clear();
  keySet = (): ArrayList => new ArrayList([...this.#values.keys()]);
  values = (): ArrayList => new ArrayList([...this.#values.values()]);
  entrySet = (): ArrayList =>
    new ArrayList([...this.#values].map(([key, value]) => ({ getKey: () => key, getValue: () => value })));
  override toString = (): string => `{${[...this.#values].map((entry) => entry.join('=')).join(', ')}}`;

  put(key: unknown, value: unknown): unknown {
    const before = this.get(key);
    this.#values.set(key, value);
    return before;
  }

  remove(key: unknown): unknown {
    const before = this.get(key);
    this.#values.delete(key);
    return before;
  }
}

provide({ 'java.util.HashMap': HashMap });
