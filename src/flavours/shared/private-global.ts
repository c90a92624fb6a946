/** The global object of a renderer that has a document of its own: it reads the page's, and keeps what it writes. */

/** The renderer makes these unless it finds them. */
const written: Record<PropertyKey, unknown> = { document: undefined, window: undefined };

function ofPage(name: PropertyKey): unknown {
  const value: unknown = Reflect.get(globalThis, name);
  // The browser's functions refuse any other `this`. Its classes need none.
  return typeof value === 'function' && /^[a-z]/.test(String(name)) ? value.bind(globalThis) : value;
}

Object.assign(globalThis, {
  __nswebPrivate: new Proxy(written, {
    get: (own, name) => (Object.hasOwn(own, name) ? own[name] : ofPage(name)),
  }),
});
