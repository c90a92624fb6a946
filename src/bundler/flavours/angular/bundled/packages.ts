/** Leads every import of Angular and of its companions, under any name that they have had, to the bundled copies. */
import { pathToFileURL } from 'node:url';
import type { Plugin } from 'vite';
import { readJson } from '../../../../project/config-files.ts';
import { findFile, findPackage, ownFile } from '../../../../project/paths.ts';
import { declaredVersion } from '../../../../project/versions.ts';
import type { Context } from '../../../context.ts';
import { currentPluginName } from '../../../implementations/manifests.ts';
import { applies } from '../../../legacy/rules.ts';
import { RUNTIME } from '../versions.ts';

export type Compiler = typeof import('@angular/compiler');

export const BUNDLED = ownFile('angular/');
export const FACADES = ownFile('flavours/angular/bundled/');

/** The file behind an import path, or behind the nearest above it, since old code imports from deep in packages. */
function entryFile(specifier: string, entries: Record<string, string>): string | undefined {
  if (specifier in entries) return BUNDLED + entries[specifier];
  const above = specifier.replace(/\/?[^/]*$/, '');
  return findFile(BUNDLED + specifier, ['.js', '']) ?? (above ? entryFile(above, entries) : undefined);
}

function readEntries(): Record<string, string> {
  return readJson(BUNDLED, 'entries.json')!;
}

export function loadCompiler(): Promise<Compiler> {
  return import(pathToFileURL(entryFile('@angular/compiler', readEntries())!).href) as Promise<Compiler>;
}

export function packagesPlugin({ project }: Context): Plugin {
  const entries = readEntries();
  const hasOwnRxjs = (declaredVersion(project, 'rxjs')?.major ?? 0) >= 7 && findPackage('rxjs', project.root);
  const hasOldHttp = applies('angularHttp', project);

  function rxjsFile(specifier: string): string | undefined {
    const path = specifier.replace(/^rxjs(-compat)?|\.js$/g, '');
    const [modern, compat] = ['rxjs', 'rxjs-compat'].map((name) => findFile(BUNDLED + name + path, ['.js']));
    return specifier.startsWith('rxjs-compat') ? compat : (modern ?? compat);
  }

  /** The app and its libraries get what was removed or changed since their day; Angular itself gets none of it. */
  function facadeOf(specifier: string, file: string | undefined): string | undefined {
    if (file === BUNDLED + entries['@angular/core']) return 'core';
    if (file === BUNDLED + entries['@angular/core/testing']) return 'testing';
    if (file === BUNDLED + entries['@angular/common/http']) return 'common-http';
    if (file === BUNDLED + entries['@angular/platform-browser']) return 'platform-browser';
    if (file !== BUNDLED + entries[RUNTIME]) return undefined;
    const subpath = specifier.slice(RUNTIME.length);
    return /^\/http(\/|$)/.test(subpath) || (hasOldHttp && /^(\/index)?$/.test(subpath))
      ? 'http'
      : 'nativescript';
  }

  return {
    name: 'nsweb:angular-packages',
    enforce: 'pre',
    resolveId: {
      filter: {
        id: /^(@angular\/|rxjs(-compat)?(\/|$)|zone\.js|reflect-metadata|@nativescript\/zone-js|@?nativescript\b.*\bangular\b)/,
      },
      handler(given, importer = '') {
        if (given.startsWith('rxjs')) return hasOwnRxjs ? undefined : rxjsFile(given);
        if (/^zone\.js\/.*testing/.test(given)) return `${BUNDLED}zone.js/fesm2015/zone-testing.js`;
        const specifier = currentPluginName(given).replace(/^nativescript-angular(?=\/|$)/, RUNTIME);
        const file = entryFile(specifier, entries);
        const isInner = importer.startsWith(BUNDLED) || importer.startsWith(FACADES);
        const facade = !isInner && facadeOf(specifier, file);
        return facade ? `${FACADES}${facade}.js` : file;
      },
    },
  };
}
