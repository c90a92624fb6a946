/** The globals that NativeScript's runtimes provide. This runs before any of core does, in workers too. */
import { useCount } from '../absent/api.ts';
import { guardLoop, guardNative } from '../absent/native.ts';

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

Object.assign(globalThis, {
  global: globalThis,
  isAndroid: __NSWEB_PLATFORM__ === 'android',
  isIOS: __NSWEB_PLATFORM__ === 'ios',
  isVisionOS: false,
  NativeClass,
  __nswebNative: guardNative,
  __nswebLoop: guardLoop,
  __nswebUses: useCount,
  __native: <T>(instance: T): T => instance,
  // A name with no value, as on a device: `if (process)` must not throw.
  process: (globalThis as { process?: unknown }).process,
  gc: globalThis.gc ?? ((): void => {}),
  __time: () => performance.now(),
  __tns_uptime: () => performance.now(),
});

// Apps assign their own forms of what a device lacks. The browser's are read-only, and better, so they stay.
for (const name of ['localStorage', 'sessionStorage', 'navigator', 'history', 'crypto', 'indexedDB']) {
  const property = Object.getOwnPropertyDescriptor(globalThis, name);
  if (property?.get && !property.set) Object.defineProperty(globalThis, name, { ...property, set() {} });
}

// An app may take these for globals of its own, which the window would make strings of, or refuse.
for (const name of ['name', 'status', 'closed'])
  if (name in globalThis) Reflect.deleteProperty(globalThis, name);

// The failure of a stub has been reported by name, and is no fault in the app.
addEventListener('unhandledrejection', (event) => {
  if (!event.reason?.isReported) return;
  event.preventDefault();
  event.stopImmediatePropagation();
});

const { deref } = WeakRef.prototype;
Object.assign(WeakRef.prototype, {
  get: deref,
  /** Rare, so only a cleared reference pays for it. */
  clear(this: WeakRef<object>) {
    Object.assign(this, { get: () => undefined, deref: () => undefined });
  },
});
