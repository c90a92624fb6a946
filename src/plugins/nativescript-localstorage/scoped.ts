/** A browser's store as one app's own: its keys lie under the app's id, and it can keep objects. */
import { APP_PREFIX, OWNER } from '../../platform/storage/own-items.ts';

export interface Scoped {
  readonly length: number;
  getItem(key: string): unknown;
  setItem(key: string, value: unknown): void;
  setItemObject(key: string, value: unknown): void;
  removeItem(key: string): void;
  key(index: number): string | null;
  clear(): void;
}

const PREFIX = `${APP_PREFIX}localstorage:2:`;
/**
 * Format 1 had bare keys, and which of an origin's apps made one cannot be told. So each app lists here those that
 * were there when it first ran, and reads each where it is until it changes it.
 */
const INHERITED = `${APP_PREFIX}localstorage:inherited`;
/** Marks an item that holds an object. No text that an app stores begins so. */
const OBJECT_MARK = '\0json:';

export function scoped(storage: Storage, keepsTypes: boolean): Scoped {
  const bareKeys = (): string[] => Object.keys(storage).filter((name) => !name.startsWith(OWNER));
  function inherited(): string[] {
    const listed = storage.getItem(INHERITED);
    return listed === null ? bareKeys() : (JSON.parse(listed) as string[]);
  }
  function disinherit(key: string): void {
    const keys = inherited();
    if (keys.includes(key)) storage.setItem(INHERITED, JSON.stringify(keys.filter((each) => each !== key)));
  }
  try {
    storage.setItem(INHERITED, JSON.stringify(inherited()));
  } catch {
    // In a full store every bare key counts, until there is room for the list.
  }

  // nsweb's own items, such as those of secure storage, come this way too.
  const nameOf = (key: string): string => (String(key).startsWith(OWNER) ? key : PREFIX + key);
  const read = (key: string): string | null =>
    storage.getItem(nameOf(key)) ?? (inherited().includes(String(key)) ? storage.getItem(key) : null);
  function write(key: string, text: string): void {
    try {
      storage.setItem(nameOf(key), text);
    } catch (error) {
      if (!inherited().includes(String(key)) || storage.getItem(nameOf(key)) !== null) throw error;
      // There is no room for both.
      storage.setItem(key, text);
    }
  }
  function keys(): string[] {
    const own = Object.keys(storage).flatMap((name) =>
      name.startsWith(PREFIX) ? name.slice(PREFIX.length) : [],
    );
    return [...new Set([...inherited().filter((key) => storage.getItem(key) !== null), ...own])];
  }

  const methods: Scoped = {
    get length() {
      return keys().length;
    },
    getItem(key) {
      const text = read(key);
      return text?.startsWith(OBJECT_MARK) ? JSON.parse(text.slice(OBJECT_MARK.length)) : text;
    },
    setItem: (key, value) =>
      keepsTypes && typeof value !== 'string' ? methods.setItemObject(key, value) : write(key, String(value)),
    setItemObject: (key, value) => write(key, OBJECT_MARK + JSON.stringify(value ?? null)),
    removeItem(key) {
      storage.removeItem(nameOf(key));
      disinherit(String(key));
    },
    key: (index) => keys()[index] ?? null,
    clear: () => keys().forEach(methods.removeItem),
  };
  // As in a browser, an item is a property too.
  const isItem = (name: string | symbol): boolean => typeof name === 'string' && !(name in methods);
  return new Proxy(methods, {
    get: (_, name: string) =>
      isItem(name) ? (methods.getItem(name) ?? undefined) : methods[name as keyof Scoped],
    set(_, name: string, value) {
      if (isItem(name)) methods.setItem(name, value);
      else Object.assign(methods, { [name]: value });
      return true;
    },
    has: (_, name: string) => (isItem(name) ? read(name) !== null : name in methods),
    deleteProperty(_, name: string) {
      if (isItem(name)) methods.removeItem(name);
      return true;
    },
    ownKeys: keys,
    getOwnPropertyDescriptor: (_, name: string) =>
      isItem(name) && read(name) !== null
        ? { value: methods.getItem(name), configurable: true, enumerable: true, writable: true }
        : undefined,
  });
}
