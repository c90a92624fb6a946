/** nsweb's own items in `localStorage`, which the app's use of that store neither lists nor clears. */
export const OWNER = 'nsweb:';

export const APP_PREFIX = `${OWNER}${encodeURIComponent(__NSWEB_APP_ID__)}:`;

let whole = (): Storage => localStorage;

/** The store with nothing hidden. It throws where the browser blocks storage. */
export function wholeStorage(): Storage {
  return whole();
}

/** The names that start with `prefix`, less it. */
export function namesAfter(prefix: string): string[] {
  return Object.keys(whole())
    .filter((name) => name.startsWith(prefix))
    .map((name) => name.slice(prefix.length));
}

function withoutOwnItems(storage: Storage): Storage {
  const keys = (): string[] => Object.keys(storage).filter((name) => !name.startsWith(OWNER));
  const methods: Record<PropertyKey, unknown> = {
    key: (index: number) => keys()[index] ?? null,
    clear: () => keys().forEach((name) => storage.removeItem(name)),
  };
  return new Proxy(storage, {
    ownKeys: keys,
    get(_, name) {
      if (name === 'length') return keys().length;
      const member: unknown = (Object.hasOwn(methods, name) ? methods : storage)[name as string];
      return typeof member === 'function' ? member.bind(storage) : member;
    },
    set: (_, name, value) => Reflect.set(storage, name, value),
  });
}

export function hideOwnItems(): void {
  const property = Object.getOwnPropertyDescriptor(globalThis, 'localStorage');
  if (!property?.get) return;
  let shown: Storage | undefined;
  whole = property.get.bind(globalThis);
  Object.defineProperty(globalThis, 'localStorage', { get: () => (shown ??= withoutOwnItems(whole())) });
}
