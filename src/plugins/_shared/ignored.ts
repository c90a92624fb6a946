/** For calls that have no meaning in a browser. Each is reported once. */
import { reportAbsent } from '../../platform/absent/report.ts';

export function reportIgnored(name: string): void {
  reportAbsent(name, 'It has no meaning in a browser, so its calls succeed and do nothing.');
}

export type Ignored = (...args: unknown[]) => Promise<undefined>;

/** A function that succeeds, for callers that wait for it and for those that do not. */
export function ignoredCall(name: string): Ignored {
  return async () => void reportIgnored(name);
}

/** An object with `own` as its members, and any other method that is asked for. */
export function ignoredObject<Own extends object>(
  name: string,
  own = {} as Own,
): Own & Record<string, Ignored> {
  return new Proxy(own, {
    get: (target, key) =>
      key in target || key === 'then' || typeof key === 'symbol'
        ? Reflect.get(target, key)
        : ignoredCall(name),
  }) as Own & Record<string, Ignored>;
}

/** For what must never seem to have worked, such as a purchase or a sign-in. */
export function refusedCall(name: string): (...args: unknown[]) => Promise<never> {
  return () => Promise.reject(new Error(reportAbsent(name, 'The call fails.').message));
}
