/** Stubs for APIs with no web implementation. They can be imported, extended and chained, and report their use by name. */
import { reportAbsent } from './report.ts';

type Chain = (...handlers: never[]) => unknown;

interface Origin {
  name: string;
  remedy?: string;
  /** Marks the result of a call. It is reported already, and fails with this if it is treated as a promise. */
  failure?: string;
}

/** What frameworks and bundlers ask of any object to learn whether it is one of theirs. */
const MARKER = /^(__|ɵ|\$\$|_is[A-Z]|ng[A-Z]|toJSON$|overriddenName$|enableAutoAccept$)/;
/** Such as `Drawer.openedEvent`, and unlike `Analytics.logEvent`, which is called. */
const EVENT_NAME =
  /^(?!(?:log|track|send|add|create|fire|post|record|dispatch|emit|remove|delete|get|set|on)[A-Z])[a-z]\w*Event$/;

const origins = new WeakMap<object, Origin>();
let uses = 0;
let hasAppStarted = (): boolean => true;

export function isAbsent(value: unknown): boolean {
  return origins.has(value as object);
}

export function remedyFor(stub: unknown): string | undefined {
  return origins.get(stub as object)?.remedy;
}

/** How often stubs have been touched. */
export function useCount(): number {
  return uses;
}

export function setStartProbe(probe: () => boolean): void {
  hasAppStarted = probe;
}

/** It fails, as a device's would without its service. But an app that waits for it in order to start must start. */
async function outcome(origin: Origin): Promise<unknown> {
  await new Promise((resolve) => setTimeout(resolve));
  if (hasAppStarted()) throw Object.assign(new Error(origin.failure), { isReported: true });
  return stub(origin, false);
}

/** As a decorator, it leaves the class or the member as it is. */
function decorated([target, key]: unknown[]): [unknown] | undefined {
  if (typeof target === 'function' && !isAbsent(target) && /^class\b/.test(String(target))) return [target];
  const isPrototype = !isAbsent(target) && (target as object | undefined)?.constructor?.prototype === target;
  return target && isPrototype && typeof key === 'string' ? [undefined] : undefined;
}

function stub(origin: Origin, isThenable = origin.failure !== undefined): object {
  const { name, remedy } = origin;
  const members = new Map<PropertyKey, unknown>();
  const className = origin.failure === undefined && /\.([A-Z]\w*)$/.exec(name)?.[1];
  const use = (): object => {
    uses++;
    return stub({ name, remedy, failure: origin.failure ?? reportAbsent(name, remedy).message });
  };
  const member = (key: string): unknown => {
    uses++;
    // Core takes only strings for the names of events.
    if (!members.has(key) && EVENT_NAME.test(key) && /(^|\.)[A-Z]\w*$/.test(name))
      return key.slice(0, -'Event'.length);
    if (!members.has(key)) members.set(key, stub({ ...origin, name: `${name}.${key}` }, isThenable));
    return members.get(key);
  };

  const target = function (): void {};
  // What a subclass inherits. Its own private fields must start undefined.
  target.prototype = new Proxy(
    {},
    {
      get: (plain, key) =>
        key in plain || typeof key === 'symbol' || key === 'then' || key.startsWith('_') || MARKER.test(key)
          ? Reflect.get(plain, key)
          : member(key),
    },
  );
  const proxy: object = new Proxy(target, {
    apply(_target, _self, args) {
      const result = use();
      return (decorated(args) ?? [result])[0];
    },
    construct(_target, _args, newTarget) {
      const result = use();
      // A subclass keeps its own methods.
      return newTarget === proxy ? result : (Reflect.construct(target, [], newTarget) as object);
    },
    get(_target, key) {
      // Angular asks these of a class that it is to provide.
      if (key === 'prototype' || key === 'hasOwnProperty') return target[key];
      if (className && (key === 'length' || key === 'name')) return key === 'name' ? className : 0;
      if (key === Symbol.toPrimitive) return () => (use(), '');
      if (key === Symbol.iterator) return () => (use(), [].values());
      if (key === 'toString') return () => (use(), '');
      // Through `Promise`, which zone.js replaces with one that takes no other.
      if (key === 'then' || key === 'catch' || key === 'finally')
        return isThenable
          ? (...handlers: never[]) => (Promise.resolve(outcome(origin))[key] as Chain)(...handlers)
          : undefined;
      return typeof key === 'symbol' || MARKER.test(key) ? members.get(key) : member(key);
    },
    set: (_target, key, value) => Boolean(members.set(key, value)),
  });
  origins.set(proxy, origin);
  return proxy;
}

export function markAbsent(value: object, name: string, remedy: string): object {
  origins.set(value, { name, remedy });
  return value;
}

export function absentApi(name: string, remedy?: string): object {
  return stub({ name, remedy });
}

/** A stub for a use that has been reported, with this message. */
export function reportedApi(name: string, message: string): object {
  uses++;
  return stub({ name, failure: message });
}
