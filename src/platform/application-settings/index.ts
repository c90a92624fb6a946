/** Core's `application-settings`. */
import {
  checkKey,
  ensureValidValue,
} from '@nativescript/core/application-settings/application-settings-common';
import * as store from './store.ts';

export { clear, getAllKeys } from './store.ts';

/** A value of another type is converted, as on iOS. */
function getter<T>(convert: (value: store.Value) => T): (key: string, defaultValue?: T) => T | undefined {
  return (key, defaultValue) => {
    if (!checkKey(key)) return undefined;
    const value = store.read(key);
    return value === undefined ? defaultValue : convert(value);
  };
}

function setter(type: 'boolean' | 'number' | 'string'): (key: string, value: store.Value) => void {
  return (key, value) => {
    if (checkKey(key) && ensureValidValue(value, type)) store.write(key, value);
  };
}

export const getBoolean = /* @__PURE__ */ getter((value) => value === 'true' || !!Number(value));
export const getNumber = /* @__PURE__ */ getter(Number);
export const getString = /* @__PURE__ */ getter(String);
export const setBoolean = /* @__PURE__ */ setter('boolean');
export const setNumber = /* @__PURE__ */ setter('number');
export const setString = /* @__PURE__ */ setter('string');

export function hasKey(key: string): boolean {
  return checkKey(key) && store.has(key);
}

export function remove(key: string): void {
  if (checkKey(key)) store.remove(key);
}

/** Each change is stored as it is made, or throws, so none is ever waiting. */
export function flush(): boolean {
  return true;
}
