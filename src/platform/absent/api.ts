/** Stand-ins for APIs with no web form. They can be imported, extended and chained, and report their use by name. */
import { reportAbsent } from './report.ts';

const standIns = new WeakSet<object>();

export function isAbsent(value: unknown): boolean {
  return standIns.has(value as object);
}

/** `failure` marks the result of a call. It is reported already, and rejects if the app treats it as a promise. */
function standIn(name: string, failure?: string): object {
  const members = new Map<PropertyKey, unknown>();
  const use = (): object => standIn(name, failure ?? reportAbsent(name).message);

  const proxy: object = new Proxy(function () {}, {
    apply: use,
    construct: (target, _args, newTarget) => {
      const result = use();
      // A subclass keeps its own methods.
      return newTarget === proxy ? result : (Reflect.construct(target, [], newTarget) as object);
    },
    get(target, key) {
      if (key === 'prototype') return target.prototype;
      if (members.has(key)) return members.get(key);
      if (key === Symbol.toPrimitive) return () => (use(), '');
      if (key === Symbol.iterator) return () => (use(), [].values());
      if (key === 'then' || key === 'catch' || key === 'finally') {
        if (failure === undefined) return undefined;
        return (...handlers: never[]) =>
          Reflect.apply(Promise.prototype[key], Promise.reject(new Error(failure)), handlers);
      }
      if (typeof key === 'symbol') return undefined;
      members.set(key, standIn(`${name}.${key}`, failure));
      return members.get(key);
    },
    set: (_target, key, value) => Boolean(members.set(key, value)),
  });
  standIns.add(proxy);
  return proxy;
}

export function absentApi(name: string): object {
  return standIn(name);
}

/** A stand-in for a use that has been reported, with this message. */
export function reportedApi(name: string, message: string): object {
  return standIn(name, message);
}

/** What bundlers and core's loader ask of every module. */
const MODULE_FACTS: Record<PropertyKey, unknown> = { __esModule: true, enableAutoAccept: undefined };

/** Bundlers copy a module's own keys but keep its prototype, so the answers come from there. */
export function absentModule(name: string): object {
  const exports = absentApi(name);
  return Object.create(
    new Proxy(
      {},
      { get: (_target, key) => (key in MODULE_FACTS ? MODULE_FACTS[key] : Reflect.get(exports, key)) },
    ),
  ) as object;
}
