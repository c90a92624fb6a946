/** Every change that nsweb makes to the app's @nativescript/angular, which has no hooks for these. */
import MagicString from 'magic-string';
import type { Plugin } from 'vite';
import { ownFile } from '../../../project/paths.ts';
import { UserError } from '../../../project/user-error.ts';
import { RUNTIME, SUPPORTED } from './versions.ts';

/** `__web` is `flavours/angular/index.ts`, and `i0` is `@angular/core`. */
const PATCHES: { gives: string; find: RegExp; replace: string }[] = [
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
    gives: 'stand-ins for elements that have no web form',
    find: /return entry\.resolver\(\);/g,
    replace: 'return __web.viewClassOf(elementName, entry.resolver());',
  },
  {
    gives: "the router's URL in the address bar",
    find: /this\.startPath = startPath;/g,
    replace:
      'this.startPath = __web.followAddress(this, startPath, i0.inject(i0.Injector), { LocationStrategy, NgZone, Router });',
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

export function patchesPlugin(): Plugin {
  return {
    name: 'nsweb:angular-patches',
    enforce: 'pre',
    transform: {
      filter: { id: /\/fesm2022\/nativescript-angular\.mjs$/ },
      handler(code) {
        const edited = new MagicString(code);
        for (const { gives, find, replace } of PATCHES) {
          if (code.search(find) < 0)
            throw new UserError(
              `With this version of ${RUNTIME}, nsweb cannot give ${gives}. Update nsweb, or use the version for ${SUPPORTED}.`,
            );
          edited.replace(find, replace);
        }
        edited.append(`\nimport * as __web from ${JSON.stringify(ownFile('flavours/angular/index.js'))};`);
        return { code: edited.toString(), map: edited.generateMap() };
      },
    },
  };
}
