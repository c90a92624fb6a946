/** The web implementation of @nativescript-community/l. */
import { File } from '@nativescript/core';
import { absolute } from '../../../platform/file-system/tree.ts';
import { flatten, format, translate } from '../../_shared/translations.ts';

export {
  chooseLanguage as overrideNativeLocale,
  translate as localizeNative,
} from '../../_shared/translations.ts';

let loaded: Record<string, string> | undefined;

function read(source: string | object = {}): object {
  if (typeof source !== 'string') return source;
  return JSON.parse(File.fromPath(absolute(source.replace(/(\.json)?$/, '.json'))).readTextSync()) as object;
}

export function loadLocaleJSON(source: string | object, fallback?: string | object): void {
  loaded = { ...flatten(read(fallback ?? undefined)), ...flatten(read(source)) };
}

export function getCurrentLocales(): Record<string, string> | undefined {
  return loaded;
}

export function l(key: string, ...values: unknown[]): string {
  return loaded ? format(loaded[key] || key, values) : translate(key, ...values);
}

export const capitalize = (text: string): string => text.replace(/^./u, (first) => first.toUpperCase());
export const titlecase = (text: string): string => text.replace(/\w\S*/g, capitalize);
export const lc: typeof l = (...args) => capitalize(l(...args));
export const lt: typeof l = (...args) => titlecase(l(...args));
export const lu: typeof l = (...args) => l(...args).toUpperCase();
