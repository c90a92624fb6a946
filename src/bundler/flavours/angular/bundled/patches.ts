/** Every change that nsweb makes to the bundled Angular, so that it takes what older ones took. */
import type { Plugin } from 'vite';
import type { Context } from '../../../context.ts';
import { type Patch, patchPackage } from '../../patch-package.ts';
import type { Era } from '../versions.ts';

const PATCHES: Patch[] = [
  {
    // Angular tells an inherited constructor by its text, which the bundler and old compilers write differently.
    gives: "a parent's dependencies to a class with no constructor",
    file: /\/angular\/@angular\/core\/fesm2022\/_debug_node-chunk\.mjs$/,
    find: /return newArray\(type\.length\);/g,
    replace:
      'const inherited = type.length > 0 || parentCtor === Object ? [] : this.parameters(parentCtor); ' +
      'return inherited.length > 0 && inherited.every((tokens) => tokens?.length) ? inherited : newArray(type.length);',
  },
  {
    // An id is a hash of the selector and the template's shape, and old apps copy whole components, selector and all.
    gives: 'each component styles of its own',
    file: /\/angular\/@angular\/core\/fesm2022\/_debug_node-chunk\.mjs$/,
    find: /const compId = 'c' \+ hash;/g,
    replace: "const compId = 'c' + (getComponentId.count = (getComponentId.count ?? 0) + 1);",
  },
  {
    gives: 'a redirect that has a guard, which is passed over',
    file: /\/angular\/@angular\/router\/fesm2022\/_router-chunk\.mjs$/,
    find: /if \(route\.canMatch \|\| route\.canActivate\)/g,
    replace: 'if (false)',
  },
  {
    // An app has no cookie of its server's to prove itself with, and no DOM adapter to read one.
    gives: 'requests by @angular/http',
    file: /\/angular\/@angular\/http\/fesm2015\/http\.js$/,
    find: /import \{ ɵgetDOM \}.*/g,
    replace: 'const ɵgetDOM = () => ({ getCookie: () => null });',
  },
  {
    // The first wrappers had no NgModule. `decorators.ts` imports one that it finds among declarations.
    gives: "the wrappers' directives to an app that declares them",
    file: /\/angular\/nativescript-ui-\w+\/angular\/.*\.mjs$/,
    find: /export \{(?=.*\b(NativeScriptUI\w+Module))(.*?)\b([A-Z]+_DIRECTIVES)/g,
    replace: 'const __modules = [$1]; export {$2__modules as $3',
  },
];

const RUNTIME = /\/angular\/@nativescript\/angular\/fesm2022\/nativescript-angular\.mjs$/;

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
].map((patch) => ({ ...patch, file: RUNTIME, gives: 'a component its page before it starts' }));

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
].map((patch) => ({ ...patch, file: RUNTIME, gives: 'a modal its Page' }));

export function bundledPatchesPlugin(context: Context, { hasRootPage }: Era): Plugin {
  const patches = [...PATCHES, ...PAGE_BEFORE_INIT, ...(hasRootPage ? PAGE_IN_MODAL : [])];
  return patchPackage(context, {
    name: 'the bundled Angular',
    patches: patches.map((patch) => ({ ...patch, isRequired: true })),
    remedy: 'Fix the patch in src/bundler/flavours/angular/bundled/patches.ts.',
  });
}
