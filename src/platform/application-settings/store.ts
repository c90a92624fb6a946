/** Keeps settings in `localStorage`: an item for each, so that a failed write or another tab cannot harm the rest. */

export type Value = boolean | number | string;

/** Raise it when `Item` changes, and keep reading the older forms. */
const FORMAT_VERSION = 1;
const PREFIX = `nsweb:${encodeURIComponent(__NSWEB_APP_ID__)}:settings:`;

interface Item {
  version: number;
  type: string;
  /** As text, because JSON has no NaN or Infinity. */
  value: string;
}

function withStorage<T>(action: string, use: (storage: Storage) => T): T {
  try {
    return use(localStorage);
  } catch (cause) {
    const reason =
      cause instanceof DOMException && cause.name === 'QuotaExceededError'
        ? "the browser's storage for this site is full. What was stored is unchanged. Remove settings, or store less."
        : typeof document === 'undefined'
          ? 'a worker cannot reach the settings. Use them on the main thread, and send the values in a message.'
          : 'the browser blocks storage for this site. Allow the site to store data.';
    throw new Error(`ApplicationSettings could not ${action}: ${reason}`, { cause });
  }
}

function parse(text: string): Partial<Item> | null {
  try {
    return JSON.parse(text) as Partial<Item> | null;
  } catch {
    return null;
  }
}

function readText(key: string): string | null {
  return withStorage(`read "${key}"`, (storage) => storage.getItem(PREFIX + key));
}

export function has(key: string): boolean {
  return readText(key) !== null;
}

export function read(key: string): Value | undefined {
  const text = readText(key);
  if (text === null) return undefined;
  const item = parse(text);
  if (item?.version !== FORMAT_VERSION || typeof item.value !== 'string') {
    const reason =
      Number(item?.version) > FORMAT_VERSION
        ? 'a newer version of nsweb stored it. Run the app with that version, or set it again.'
        : 'what is stored is damaged. Set it again, or remove it.';
    throw new Error(`ApplicationSettings could not read "${key}": ${reason}`);
  }
  if (item.type === 'boolean') return item.value === 'true';
  return item.type === 'number' ? Number(item.value) : item.value;
}

export function write(key: string, value: Value): void {
  const item: Item = { version: FORMAT_VERSION, type: typeof value, value: String(value) };
  withStorage(`store "${key}"`, (storage) => storage.setItem(PREFIX + key, JSON.stringify(item)));
}

export function remove(key: string): void {
  withStorage(`remove "${key}"`, (storage) => storage.removeItem(PREFIX + key));
}

export function getAllKeys(): string[] {
  return withStorage('list its keys', (storage) => Object.keys(storage))
    .filter((name) => name.startsWith(PREFIX))
    .map((name) => name.slice(PREFIX.length));
}

export function clear(): void {
  for (const key of getAllKeys()) remove(key);
}
