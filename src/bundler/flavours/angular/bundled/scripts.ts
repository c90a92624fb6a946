/** Does for an app's scripts, and its libraries', what its old build did before Angular compiled them in the runtime. */
import MagicString from 'magic-string';
import type { Plugin } from 'vite';
import { isFile, isOwnFile } from '../../../../project/paths.ts';
import { UserError } from '../../../../project/user-error.ts';
import type { Context } from '../../../context.ts';
import { applies } from '../../../legacy/rules.ts';
import { faultyModule } from '../../../modules/faulty-module.ts';
import { type Node, parseScript, walk } from '../../../scripts/syntax.ts';
import { Resources } from '../resources.ts';
import type { Era } from '../versions.ts';
import { inlineResources, isComponentMetadata } from './components.ts';
import { declareConstEnums } from './const-enums.ts';
import { importLazyRoute } from './lazy-routes.ts';
import { LOCALES, localeSource } from './locales.ts';
import { type Compiler, FACADES } from './packages.ts';
import { declareParameters } from './parameters.ts';

/** View Engine's compiler left a library's decorators as static fields, which Ivy does not read. */
const STATIC_DECORATORS = /(?<![\w$.])([\w$]+)(?=\.(?:decorators|propDecorators)\s*=\s*[[{])/g;
const LOCALE = /\bLOCALE_ID,\s*useValue:\s*['"]([\w-]+)['"]/;

function registerLocale(code: string): string {
  const id = LOCALE.exec(code)?.[1];
  const name = id && [id, id.split('-')[0]].find(localeSource);
  return name ? `require('@angular/common').registerLocaleData(require('${LOCALES}${name}').default);` : '';
}

export function scriptsPlugin(context: Context, compiler: Compiler, era: Era): Plugin {
  const resources = new Resources(context.project);
  const needsLocale = applies('angularLocales', context.project);
  return {
    name: 'nsweb:angular-scripts',
    enforce: 'pre',
    transform: {
      filter: { id: /\.[cm]?[jt]s$/, code: /@angular\/core|\bloadChildren\b|^\s*(import|@\w)/m },
      async handler(code, file) {
        if (!isFile(file) || (isOwnFile(file) && !file.includes('/@angular/http/'))) return undefined;
        const edited = new MagicString(code);
        const isLibrary = /\/node_modules\/.*js$/.test(file);
        const program = (!isLibrary || /\b(templateUrl|styleUrls)\b/.test(code)) && parseScript(code, file);
        const components: Node[] = [];
        if (program) {
          walk(program, (node, parents) => {
            if (isComponentMetadata(node, parents)) components.push(node);
            if (!isLibrary) importLazyRoute(node, edited, file, context.project);
          });
          if (file.endsWith('ts')) declareParameters(program, edited);
          if (file.endsWith('ts')) declareConstEnums(program, edited, file);
        }

        try {
          const job = { edited, file, context, compiler, era, resources };
          for (const metadata of components) await inlineResources(metadata, job);
        } catch (error) {
          if (error instanceof UserError)
            return { code: faultyModule(context, error), map: { mappings: '' } };
          throw error;
        } finally {
          for (const input of resources.inputsOf(file)) this.addWatchFile(input);
        }

        if (code.includes('@angular/core')) {
          const helper = `require(${JSON.stringify(`${FACADES}static-decorators.js`)})`;
          for (const { index, 1: name } of code.matchAll(STATIC_DECORATORS))
            edited.update(index, index + name.length, `${helper}.staticsOf(${name})`);
        }
        if (needsLocale) edited.prepend(registerLocale(code));
        return edited.hasChanged()
          ? { code: edited.toString(), map: edited.generateMap({ hires: 'boundary' }) }
          : undefined;
      },
    },
  };
}
