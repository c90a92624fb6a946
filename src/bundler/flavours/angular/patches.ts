/** Every change that nsweb makes to the app's own Angular, and to either copy of @nativescript/angular. They have no hooks for these. */
import type { Plugin } from 'vite';
import { ownFile } from '../../../project/paths.ts';
import type { Context } from '../../context.ts';
import { patchPackage } from '../../patches/package.ts';
import type { Patch } from '../../patches/patch.ts';
import { caughtPatch } from '../shared/caught.ts';
import { STUBS } from '../shared/registry-patch.ts';
import { namedWidgetsPlugin, registrationsPatch } from '../shared/widgets.ts';
import { RUNTIME } from './versions.ts';

const FILE = /^fesm20\d\d\/nativescript-angular\.mjs$/;

/** `__web` is `flavours/angular/index.ts`, and `i0` is `@angular/core`. */
const PATCHES: Omit<Patch, 'file'>[] = [
  {
    why: 'The look chooses the platform blocks.',
    find: /this\.show = (?:device\.os === platformNames\.(\w+)|__(APPLE)__);/g,
    replace: "__web.showByLook(this, i0.inject(i0.ElementRef).nativeElement, '$1$2');",
  },
  {
    why: 'The look chooses the platform attributes.',
    find: /this\.device\.os === platformNames\.(android|ios)/g,
    replace: "__NSWEB_LOOK__ === '$1'",
  },
  {
    why: '`web:` attributes win over the others.',
    find: /(?=if \(!view \|\| \(namespace && !this\.runsIn\(namespace\)\)\))if/g,
    replace: 'if (__web.yieldsToWeb(view, attributeName, namespace)) return; if',
  },
  {
    why: STUBS,
    find: /return entry\.resolver\(\);/g,
    replace: 'return __web.registeredClass(elementName, entry.resolver());',
  },
  {
    why: "The address bar shows the router's URL.",
    find: /this\.startPath = startPath;/g,
    replace:
      'this.startPath = __web.followAddress(this, startPath, i0.inject(i0.Injector), { LocationStrategy, NgZone: i0.NgZone, Router: __Router, ROUTES: __ROUTES });',
  },
  {
    // The timer behind this function would be a task of Angular's zone, and so ask for the next check without end.
    why: 'Change detection comes to an end under NativeScriptNgZone.',
    find: /Utils\[Zone\.__symbol__\('dispatchToMainThread'\)\] \|\| Utils\.dispatchToMainThread/g,
    replace: '(work) => Zone.root.run(() => Utils.dispatchToMainThread(work))',
  },
  {
    // Angular's keyframes are Maps, so every duration would be NaN.
    why: "Angular's animations keep their timing.",
    find: /(const getKeyframeDuration = \(styles\) =>).*/g,
    replace: "$1 styles.get('offset');",
  },
];

const IN_DEVELOPMENT: typeof PATCHES = [
  {
    why: "A component's saved styles replace its old ones.",
    find: /addScopedStyleToCss\(s, this\.rootModuleId\)/g,
    replace: 'addScopedStyleToCss(s, componentId)',
  },
];

const SAME_ID: Patch = {
  file: /^fesm20\d\d\/(core|.*debug_node.*)\.mjs$/,
  why: 'Angular does not warn that a saved component has the id of its running self.',
  find: /previousCompDefType !== componentDef\.type/g,
  replace: 'previousCompDefType.name !== componentDef.type.name',
  versions: '>=16',
};

/** Of the ErrorHandler that an app has unless it provides its own. `folder` is where Angular's files are. */
export function errorHandlerPatch(folder: string): Patch {
  const logs = /(?:this\._console\.error\(|errorLogger\(this\._console, )['`]ERROR['`], error\);/g;
  return caughtPatch(new RegExp(`^${folder}fesm20\\d\\d/(?!testing).*\\.mjs$`), logs, 'error');
}

/** For either copy of @nativescript/angular. */
export function runtimePatches({ isDev }: Context): { patches: Patch[]; appended: string } {
  return {
    patches: [...PATCHES, ...(isDev ? IN_DEVELOPMENT : [])].map((patch) => ({ ...patch, file: FILE })),
    appended: `import * as __web from ${JSON.stringify(ownFile('flavours/angular/index.js'))};
import { Router as __Router, ROUTES as __ROUTES } from '@angular/router';`,
  };
}

/** `isTrimmed` is for a build whose templates are all compiled ahead, so that its scripts name every element. */
export function ownPatchesPlugins(context: Context, isTrimmed: boolean): Plugin[] {
  const { patches, appended } = runtimePatches(context);
  return [
    patchPackage(context, {
      name: RUNTIME,
      patches: isTrimmed ? [...patches, registrationsPatch(FILE)] : patches,
      appended,
    }),
    patchPackage(context, {
      name: '@angular/core',
      patches: [errorHandlerPatch(''), ...(context.isDev ? [SAME_ID] : [])],
    }),
    ...(isTrimmed ? [namedWidgetsPlugin(context, /\/fesm20\d\d\/nativescript-angular\.mjs$/)] : []),
  ];
}
