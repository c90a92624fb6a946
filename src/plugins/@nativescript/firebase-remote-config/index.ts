/** The web implementation of @nativescript/firebase-remote-config. */
import { ignoredObject } from '../../_shared/ignored.ts';
import { firebase } from '../firebase-core/index.ts';

const defaults: Record<string, unknown> = {};

const getString = (key: string): string => String(defaults[key] ?? '');
const getNumber = (key: string): number => Number(defaults[key]) || 0;
const getBoolean = (key: string): boolean => /^(1|true|t|yes|y|on)$/i.test(getString(key));
const getValue = (key: string): object => ({
  asString: () => getString(key),
  asNumber: () => getNumber(key),
  asBoolean: () => getBoolean(key),
  getSource: () => 'default',
});

const remoteConfig = ignoredObject("Fetching Firebase's remote config", {
  settings: {},
  setDefaults: async (values: object) => void Object.assign(defaults, values),
  getAll: () => Object.fromEntries(Object.keys(defaults).map((key) => [key, getValue(key)])),
  getString,
  getNumber,
  getBoolean,
  getValue,
});

Object.assign(firebase(), { remoteConfig: () => remoteConfig });
