/** The globals that NativeScript's runtimes provide. This runs before any of core does, in workers too. */
import * as tslib from 'tslib';

// The language's own globals are not enumerable; the browser's are.
const browserGlobals = new Set<string>();
for (const name in globalThis) browserGlobals.add(name);

export function isBrowserGlobal(name: string): boolean {
  return browserGlobals.has(name);
}

/** On a device it marks a class for the runtime to extend natively; here the class needs nothing. */
function NativeClass(target?: unknown): unknown {
  return typeof target === 'function' ? target : (decorated: unknown) => decorated;
}

const helpers = Object.entries(tslib).filter(([name]) => name.startsWith('__'));
Object.assign(globalThis, Object.fromEntries(helpers), {
  global: globalThis,
  isAndroid: false,
  isIOS: false,
  isVisionOS: false,
  NativeClass,
  __time: () => performance.now(),
  __tns_uptime: () => performance.now(),
});

const { deref } = WeakRef.prototype;
Object.assign(WeakRef.prototype, {
  get: deref,
  /** Rare, so only a cleared reference pays for it. */
  clear(this: WeakRef<object>) {
    Object.assign(this, { get: () => undefined, deref: () => undefined });
  },
});
