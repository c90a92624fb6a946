/** Every change that nsweb makes to the bundled Angular, so that it takes what older ones took. */
import type { Plugin } from 'vite';
import type { Context } from '../../../context.ts';
import { patchPackage } from '../../../patches/package.ts';
import type { Patch } from '../../../patches/patch.ts';
import { errorHandlerPatch, runtimePatches } from '../patches.ts';
import { type Era, RUNTIME } from '../versions.ts';
import { BUNDLED } from './packages.ts';

const OF_RUNTIME = `${RUNTIME}/fesm2022/nativescript-angular.mjs`;

const PATCHES: Patch[] = [
  errorHandlerPatch('@angular/core/'),
  {
    // Angular tells an inherited constructor by its text, which the bundler and old compilers write differently.
    why: "A class with no constructor gets its parent's dependencies.",
    file: '@angular/core/fesm2022/_debug_node-chunk.mjs',
    find: /return newArray\(type\.length\);/g,
    replace:
      'const inherited = type.length > 0 || parentCtor === Object ? [] : this.parameters(parentCtor); ' +
      'return inherited.length > 0 && inherited.every((tokens) => tokens?.length) ? inherited : newArray(type.length);',
  },
  {
    // An id is a hash of the selector and the template's shape, and old apps copy whole components, selector and all.
    why: 'Each component has styles of its own.',
    file: '@angular/core/fesm2022/_debug_node-chunk.mjs',
    find: /const compId = 'c' \+ hash;/g,
    replace: "const compId = 'c' + (getComponentId.count = (getComponentId.count ?? 0) + 1);",
  },
  {
    why: 'A redirect may have a guard, which is passed over.',
    file: '@angular/router/fesm2022/_router-chunk.mjs',
    find: /if \(route\.canMatch \|\| route\.canActivate\)/g,
    replace: 'if (false)',
  },
  {
    // The rxjs 6 that old apps need ends a navigation in another order than Angular expects.
    why: 'A navigation that takes the place of the first one is not skipped.',
    file: '@angular/router/fesm2022/_router-chunk.mjs',
    find: /!completedOrAborted && !overallTransitionState\.targetRouterState/g,
    replace: '$& && overallTransitionState.id === this.navigationId',
  },
  {
    // nativescript-angular was not strict code. A component's inputs are set on its host view too.
    why: 'An attribute may have the name of something that a view only gives, such as `page`.',
    file: OF_RUNTIME,
    find: /view\[(propertyName|attributeName)\] = value;/g,
    replace: 'Reflect.set(Object(view), $1, value);',
  },
  {
    // An app has no cookie of its server's to prove itself with, and no DOM adapter to read one.
    why: '@angular/http makes requests.',
    file: '@angular/http/fesm2015/http.js',
    find: /import \{ ɵgetDOM \}.*/g,
    replace: 'const ɵgetDOM = () => ({ getCookie: () => null });',
  },
  {
    // The first wrappers had no NgModule. `decorators.ts` imports one that it finds among declarations.
    why: "An app may declare the directives of a plugin's wrapper.",
    file: /^nativescript-ui-\w+\/angular\/.*\.mjs$/,
    find: /export \{(?=.*\b(NativeScriptUI\w+Module))(.*?)\b([A-Z]+_DIRECTIVES)/g,
    replace: 'const __modules = [$1]; export {$2__modules as $3',
  },
];

/**
 * `ngOnInit` once ran when the navigation was over and the page had its views, so old components navigate there, and
 * call `page.getViewById`. The promises of their constructors had settled too, such as one for a database.
 * Only one with child routes cannot wait, since their outlets may not exist until it has run.
 */
const PAGE_BEFORE_INIT: Patch[] = [
  { find: /this\.activated\.changeDetectorRef\.detectChanges\(\);/g, replace: '' },
  {
    find: /this\.viewUtil\.appendChild\(page, componentView\);/g,
    replace:
      '$& const start = () => componentRef.hostView.destroyed || componentRef.changeDetectorRef.detectChanges(); ' +
      'if (navigationContext.activatedRoute.snapshot.children.length > 0) start(); ' +
      'else page._whenReady = new Promise((ready) => setTimeout(() => { ready(); start(); }));',
  },
].map((patch) => ({ ...patch, file: OF_RUNTIME, why: 'A component has its page before it starts.' }));

/** For as long as every root was a Page, a modal's was. */
const PAGE_IN_MODAL: Patch[] = [
  {
    find: /useValue: modalParams \}/g,
    replace: '$&, { provide: Page, useValue: (options.page = new Page()) }',
  },
  {
    find: /new ContentView\(\)(?=;\s*const portal = new ComponentPortal\(options\.type\))/g,
    replace: 'options.page',
  },
  {
    find: /componentViewRef\.detachNativeLikeView\(\);/g,
    replace: 'componentViewRef.firstNativeLikeView = options.page;',
  },
].map((patch) => ({ ...patch, file: OF_RUNTIME, why: 'A modal has a Page.' }));

export function bundledPatchesPlugins(context: Context, { angularRootPage }: Era): Plugin[] {
  const patches = [...PATCHES, ...PAGE_BEFORE_INIT, ...(angularRootPage ? PAGE_IN_MODAL : [])];
  return [
    patchPackage(context, { name: RUNTIME, bundledIn: BUNDLED + RUNTIME, ...runtimePatches(context) }),
    patchPackage(context, { name: 'Angular', bundledIn: BUNDLED, patches }),
  ];
}
