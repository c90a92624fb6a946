/** java.util.ArrayList, which also serves for the other collections that native calls give. */
import { NativeObject } from '../../_shared/object.ts';
import { provide } from '../../_shared/registry.ts';

export class ArrayList extends NativeObject {
  readonly #items: unknown[];

  /** A number is only a capacity. */
  constructor(items?: ArrayList | unknown[] | number) {
    super();
    this.#items = items instanceof ArrayList ? items.toArray() : Array.isArray(items) ? [...items] : [];
  }

  #checked(index: number, size = this.size()): number {
    if (index >= 0 && index < size) return index;
    throw new Error(
      `java.lang.IndexOutOfBoundsException: Index ${index} out of bounds for length ${this.size()}`,
    );
  }

  size = (): number => this.#items.length;
  isEmpty = (): boolean => this.size() === 0;
  get = (index: number): unknown => this.#items[this.#checked(index)];
  set = (index: number, item: unknown): unknown => this.#items.splice(this.#checked(index), 1, item)[0];
  indexOf = (item: unknown): number =>
    this.#items.findIndex((each) => (each instanceof NativeObject ? each.equals(item) : each === item));
  contains = (item: unknown): boolean => this.indexOf(item) >= 0;
  addAll = (other: ArrayList): boolean => this.size() < this.#items.push(...other.toArray());
  clear = (): void => void this.#items.splice(0);
  toArray = (): unknown[] => [...this.#items];
  override toString = (): string => `[${this.#items.map(String).join(', ')}]`;

  add(...args: [item: unknown] | [index: number, item: unknown]): boolean {
    this.#items.splice(
      args.length === 2 ? this.#checked(args[0], this.size() + 1) : this.size(),
      0,
      args.at(-1),
    );
    return true;
  }

  /** A number is an index. */
  remove(item: unknown): unknown {
    if (typeof item === 'number') return this.#items.splice(this.#checked(item), 1)[0];
    return this.contains(item) && this.#items.splice(this.indexOf(item), 1).length > 0;
  }

  iterator(): { hasNext(): boolean; next(): unknown } {
    let index = 0;
    return { hasNext: () => index < this.size(), next: () => this.get(index++) };
  }
}

provide({ 'java.util.ArrayList': ArrayList });
