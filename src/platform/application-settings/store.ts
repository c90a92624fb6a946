/** Keeps settings in `localStorage`: an item for each, so that a failed write or another tab cannot harm the rest. */

import { APP_PREFIX, namesAfter, wholeStorage } from '../storage/own-items.ts';
import { askToKeepData } from '../storage/persistence.ts';

export type Value = boolean | number | string;

/** Raise it when `Item` changes, and keep reading the older forms. */
const FORMAT_VERSION = 1;
const PREFIX = `${APP_PREFIX}settings:`;

interface Item {
  version: number;
  type: string;
  /** As text, because JSON has no NaN or Infinity. */
  value: string;
}

/** The settings as text, by their keys. Null stands for one that is not there. */
export interface Items {
  keys(): string[];
  get(key: string): string | null;
  set(key: string, text: string | null): void;
}

/** Each is called after this thread has changed a setting. */
export const settingWatchers = new Set<() => void>();

let items: Items = {
  keys: () => namesAfter(PREFIX),
  get: (key) => wholeStorage().getItem(PREFIX + key),
  set(key, text) {
    if (text === null) return wholeStorage().removeItem(PREFIX + key);
    wholeStorage().setItem(PREFIX + key, text);
    askToKeepData();
  },
};

/** For a worker, which has no `localStorage`. */
export function keepSettingsIn(other: Items): void {
  items = other;
}

function withItems<T>(action: string, use: () => T): T {
  try {
    return use();
  } catch (cause) {
    const reason =
      cause instanceof DOMException && cause.name === 'QuotaExceededError'
        ? "the browser's storage for this site is full. What was stored is unchanged. Remove settings, or store less."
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

export function readText(key: string): string | null {
  return withItems(`read "${key}"`, () => items.get(key));
}

export function writeText(key: string, text: string | null): void {
  withItems(`${text === null ? 'remove' : 'store'} "${key}"`, () => items.set(key, text));
  for (const watcher of settingWatchers) watcher();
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
  writeText(key, JSON.stringify(item));
}

export function remove(key: string): void {
  writeText(key, null);
}

export function getAllKeys(): string[] {
  return withItems('list its keys', () => items.keys());
}

export function clear(): void {
  for (const key of getAllKeys()) remove(key);
}
