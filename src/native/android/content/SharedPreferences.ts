/** android.content.SharedPreferences. As on Android, the file `prefs.db` is ApplicationSettings. */
import * as store from '../../../platform/application-settings/store.ts';
import { APP_PREFIX, namesAfter, wholeStorage } from '../../../platform/storage/own-items.ts';
import { NativeObject } from '../../_shared/object.ts';
import { provide } from '../../_shared/registry.ts';

type Value = store.Value | null;

interface Values {
  keys(): string[];
  get(key: string): Value;
  set(key: string, value: Value): void;
}

const SETTINGS: Values = {
  keys: store.getAllKeys,
  get: (key) => store.read(key) ?? null,
  set: (key, value) => (value === null ? store.remove(key) : store.write(key, value)),
};

function fileNamed(name: string): Values {
  const prefix = `${APP_PREFIX}preferences:${encodeURIComponent(name)}:`;
  return {
    keys: () => namesAfter(prefix),
    get: (key) => JSON.parse(wholeStorage().getItem(prefix + key) ?? 'null') as Value,
    set: (key, value) =>
      value === null
        ? wholeStorage().removeItem(prefix + key)
        : wholeStorage().setItem(prefix + key, JSON.stringify(value)),
  };
}

/** Nothing changes until it is applied, and then `clear` comes first. */
class Editor extends NativeObject {
  readonly #changes = new Map<string, Value>();
  readonly #values: Values;
  #clears = false;

  constructor(values: Values) {
    super();
    this.#values = values;
  }

  #put = (key: string, value: Value): this => (this.#changes.set(key, value), this);
  putString = (key: string, value: unknown): this => this.#put(key, value == null ? null : String(value));
  putInt = (key: string, value: number): this => this.#put(key, Math.trunc(value));
  putLong = this.putInt;
  putFloat = (key: string, value: number): this => this.#put(key, Math.fround(value));
  putBoolean = (key: string, value: boolean): this => this.#put(key, !!value);
  remove = (key: string): this => this.#put(key, null);
  clear = (): this => ((this.#clears = true), this);
  commit = (): boolean => (this.apply(), true);

  apply(): void {
    for (const key of this.#clears ? this.#values.keys() : []) this.#values.set(key, null);
    for (const [key, value] of this.#changes) this.#values.set(key, value);
    this.#changes.clear();
    this.#clears = false;
  }
}

export class SharedPreferences extends NativeObject {
  readonly #values: Values;

  constructor(name: string) {
    super();
    this.#values = name === 'prefs.db' ? SETTINGS : fileNamed(name);
  }

  getString = (key: string, otherwise: Value = null): Value => this.#values.get(key) ?? otherwise;
  getInt = this.getString;
  getLong = this.getString;
  getFloat = this.getString;
  getBoolean = this.getString;
  contains = (key: string): boolean => this.#values.get(key) !== null;
  edit = (): Editor => new Editor(this.#values);
}

provide({ 'android.content.SharedPreferences': SharedPreferences });
