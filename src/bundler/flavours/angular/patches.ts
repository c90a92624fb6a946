/** Every change that nsweb makes to @nativescript/angular, the app's own or the bundled one, which has no hooks for these. */
import type { Plugin } from 'vite';
import { ownFile } from '../../../project/paths.ts';
import type { Context } from '../../context.ts';
import { type Patch, patchPackage } from '../patch-package.ts';
import { namedWidgetsPlugin, registrationsPatch } from '../shared/widgets.ts';
import { RUNTIME } from './versions.ts';

const FILE = /\/fesm20\d\d\/nativescript-angular\.mjs$/;

/** `__web` is `flavours/angular/index.ts`, and `i0` is `@angular/core`. */
const PATCHES: Omit<Patch, 'file'>[] = [
  {
    gives: 'platform blocks by the look',
    find: /this\.show = (?:device\.os === platformNames\.(\w+)|__(APPLE)__);/g,
    replace: "__web.showByLook(this, i0.inject(i0.ElementRef).nativeElement, '$1$2');",
  },
  {
    gives: 'platform attributes by the look',
    find: /this\.device\.os === platformNames\.(android|ios)/g,
    replace: "__NSWEB_LOOK__ === '$1'",
  },
  {
    gives: '`web:` attributes that win over the others',
    find: /(?=if \(!view \|\| \(namespace && !this\.runsIn\(namespace\)\)\))if/g,
    replace: 'if (__web.yieldsToWeb(view, attributeName, namespace)) return; if',
  },
  {
    gives: 'stubs for elements that have no web implementation',
    find: /return entry\.resolver\(\);/g,
    replace: 'return __web.registeredClass(elementName, entry.resolver());',
  },
  {
    gives: "the router's URL in the address bar",
    find: /this\.startPath = startPath;/g,
    replace:
      'this.startPath = __web.followAddress(this, startPath, i0.inject(i0.Injector), { LocationStrategy, NgZone: i0.NgZone, Router: __Router, ROUTES: __ROUTES });',
  },
  {
    // The timer behind this function would be a task of Angular's zone, and so ask for the next check without end.
    gives: 'change detection by NativeScriptNgZone',
    find: /Utils\[Zone\.__symbol__\('dispatchToMainThread'\)\] \|\| Utils\.dispatchToMainThread/g,
    replace: '(work) => Zone.root.run(() => Utils.dispatchToMainThread(work))',
  },
  {
    // Angular's keyframes are Maps, so every duration would be NaN.
    gives: "the timing of Angular's animations",
    find: /(const getKeyframeDuration = \(styles\) =>).*/g,
    replace: "$1 styles.get('offset');",
  },
];

const IN_DEVELOPMENT: typeof PATCHES = [
  {
    gives: 'styles that can be replaced',
    find: /addScopedStyleToCss\(s, this\.rootModuleId\)/g,
    replace: 'addScopedStyleToCss(s, componentId)',
  },
];

export function patchesPlugin(context: Context): Plugin {
  return patchPackage(context, {
    name: RUNTIME,
    patches: [...PATCHES, ...(context.isDev ? IN_DEVELOPMENT : [])].map((patch) => ({
      ...patch,
      file: FILE,
    })),
    remedy: 'Update nsweb, or use the version for an Angular from 13 to 22.',
    appended: `import * as __web from ${JSON.stringify(ownFile('flavours/angular/index.js'))};
import { Router as __Router, ROUTES as __ROUTES } from '@angular/router';`,
  });
}

/** For a build whose templates are all compiled ahead, so that its scripts name every element. */
export function namedWidgetsPlugins(context: Context): Plugin[] {
  const registry = { name: RUNTIME, patches: [registrationsPatch(FILE)], remedy: '' };
  return [patchPackage(context, registry), namedWidgetsPlugin(FILE)];
}
