/** What the bundler has a script call where it would otherwise meet strict mode's rules. */

/** A function that is called by itself has the global object for `this`. */
export function self(receiver: unknown): unknown {
  return receiver ?? globalThis;
}

/** An assignment that cannot be made, to a string or to a property with only a getter, does nothing. */
export function set<T>(target: unknown, key: string, value: T): T {
  if (target === undefined || target === null)
    throw new TypeError(`Cannot set properties of ${target} (setting '${key}')`);
  // On a device that is a name like any other. Here it would leave the app.
  if (target !== globalThis || key !== 'location') Reflect.set(Object(target), key, value);
  return value;
}
