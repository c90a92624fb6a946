/** Makes ObservableArray behave as it did before core 8.3. Only an app that declares such a core loads this. */
import { ObservableArray } from '@nativescript/core/data/observable-array';

type Method = (this: ObservableArray<unknown>, ...args: unknown[]) => Iterable<unknown>;

const methods = ObservableArray.prototype as unknown as Record<string, Method>;
const { push } = methods;

// An array was pushed as its items.
methods.push = function (...items) {
  return push.apply(this, items.length === 1 && Array.isArray(items[0]) ? items[0] : items);
};

// These gave plain arrays.
for (const name of ['concat', 'filter', 'map', 'reverse', 'slice', 'sort', 'splice']) {
  const current = methods[name];
  methods[name] = function (...args) {
    return [...current.apply(this, args)];
  };
}
