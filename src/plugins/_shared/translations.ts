/** The app's `i18n` folder, which on a device a build hook turns into native string resources. */
import { ApplicationSettings } from '@nativescript/core';
import loaders from 'nsweb:app/translations';
import { vsprintf } from 'sprintf-js';

const LANGUAGE_KEY = '__app__language__';

type Table = Record<string, string>;

let table: Table | undefined;

/** Nested keys are joined by dots, and a list is one text in pieces. */
export function flatten(tree: object, prefix = ''): Table {
  return Object.assign(
    {},
    ...Object.entries(tree).map(([key, value]: [string, unknown]) =>
      value && typeof value === 'object' && !Array.isArray(value)
        ? flatten(value, `${prefix}${key}.`)
        : { [prefix + key]: [value].flat().join('') },
    ),
  ) as Table;
}

function load(): Table {
  const names = Object.keys(loaders);
  const codeOf = (name: string): string => name.replace('.default', '').replace('_', '-').toLowerCase();
  const wanted = [ApplicationSettings.getString(LANGUAGE_KEY, ''), ...navigator.languages].flatMap((code) => [
    code,
    code.split('-')[0],
  ]);
  const chosen = wanted.map((code) => names.find((name) => codeOf(name) === codeOf(code))).find(Boolean);
  const fallback = names.find((name) => name.endsWith('.default')) ?? names[0];
  // For screen readers, hyphenation and the browser's offer to translate. A worker has no document.
  const shown = chosen ?? fallback;
  if (shown && globalThis.document) document.documentElement.lang = codeOf(shown);
  const read = (name?: string): Table => (name ? flatten(loaders[name]()) : {});
  return { ...read(fallback), ...read(chosen) };
}

/** Fills in placeholders, iOS's `%@` too. A percent sign that begins none stays as it is. */
export function format(text: string, values: unknown[]): string {
  const pattern = String(text).replace(/%(?:%|(\d+\$)?[-+0]?\d*(?:\.\d+)?[difeguoxXsc@])?/g, (mark) =>
    mark === '%' ? '%%' : mark.replace('@', 's'),
  );
  try {
    return vsprintf(pattern, values);
  } catch {
    return text;
  }
}

export function translate(key: string, ...values: unknown[]): string {
  table ??= load();
  return format(Object.hasOwn(table, key) ? table[key] : key, values);
}

export function chooseLanguage(code: string): boolean {
  ApplicationSettings.setString(LANGUAGE_KEY, code);
  table = undefined;
  return true;
}
