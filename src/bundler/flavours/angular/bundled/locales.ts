/** Angular's locales. They are bundled as one compressed file, since as a thousand small ones they take 6 MB of a disk. */
import { readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import type { Plugin } from 'vite';
import { ownFile } from '../../../../project/paths.ts';

export const LOCALES = '@angular/common/locales/';
export const LOCALES_FILE = 'angular/@angular/common/locales.json.gz';
const LOCALE_ID = '\0nsweb:angular-locale:';

let sources: Record<string, string> | undefined;

/** The name is a path below `locales`, such as `fr` or `extra/fr`. */
export function localeSource(name: string): string | undefined {
  sources ??= JSON.parse(gunzipSync(readFileSync(ownFile(LOCALES_FILE))).toString()) as Record<
    string,
    string
  >;
  return Object.hasOwn(sources, name) ? sources[name] : undefined;
}

export function localesPlugin(): Plugin {
  return {
    name: 'nsweb:angular-locales',
    enforce: 'pre',
    resolveId: {
      filter: { id: new RegExp(`^${LOCALES}`) },
      handler(specifier) {
        const name = specifier.slice(LOCALES.length).replace(/\.js$/, '');
        return localeSource(name) && LOCALE_ID + name;
      },
    },
    load: {
      filter: { id: new RegExp(`^${LOCALE_ID}`) },
      handler: (id) => localeSource(id.slice(LOCALE_ID.length)),
    },
  };
}
