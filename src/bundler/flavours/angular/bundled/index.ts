/** Runs an app's source on the Angular that nsweb bundles. Its code for the browser is in `flavours/angular/bundled`. */
import type { Plugin } from 'vite';
import { ownFile } from '../../../../project/paths.ts';
import { type Project, relativeToProject } from '../../../../project/project.ts';
import { readText } from '../../../../project/read-text.ts';
import { lineAt, UserError } from '../../../../project/user-error.ts';
import { declaredVersion } from '../../../../project/versions.ts';
import type { Context } from '../../../context.ts';
import { applies } from '../../../legacy/rules.ts';
import { polyfillsPlugins } from '../polyfills.ts';
import { declaredMajor, eraOf } from '../versions.ts';
import { localesPlugin } from './locales.ts';
import { type Compiler, packagesPlugin } from './packages.ts';
import { bundledPatchesPlugins } from './patches.ts';
import { scriptsPlugin } from './scripts.ts';
import { unimportedModulesPlugin } from './unimported-modules.ts';

/** Before its release, Angular 2 had no NgModules, and another router every few weeks. */
function checkReleased(project: Project): void {
  const source = readText(project.entry);
  const call = /^\s*nativeScriptBootstrap\(/m.exec(source);
  if (!call) return;
  throw new UserError(
    'This app is for a preview of Angular 2, and nsweb runs 2.0 and later. Start it from an NgModule, by platformNativeScriptDynamic().',
    { file: relativeToProject(project, project.entry), line: lineAt(source, call.index + call[0].length) },
  );
}

export function bundledPlugins(context: Context, compiler: Compiler): Plugin[] {
  const { project, isDev } = context;
  checkReleased(project);
  const era = eraOf(project);
  const define = {
    __NSWEB_ANGULAR__: JSON.stringify(era),
    ...(!isDev && !context.tests && { ngDevMode: 'false', ngI18nClosureMode: 'false' }),
  };
  const hasRxjs5 = declaredVersion(project, 'rxjs')
    ? applies('rxjsOperators', project)
    : declaredMajor(project) <= 5;
  const first = [
    '@nativescript/zone-js/dist/pre-zone-polyfills',
    'zone.js',
    '@nativescript/zone-js',
    'reflect-metadata',
    '@angular/compiler',
    ...(hasRxjs5 || declaredVersion(project, 'rxjs-compat') ? [ownFile('angular/rxjs-compat/Rx.js')] : []),
  ];
  return [
    { name: 'nsweb:angular-bundled', config: () => ({ define }) },
    scriptsPlugin(context, compiler, era),
    ...polyfillsPlugins(context, first),
    ...(era.viewEngine ? [] : [unimportedModulesPlugin(project)]),
    localesPlugin(),
    packagesPlugin(context),
    ...bundledPatchesPlugins(context, era),
  ];
}
