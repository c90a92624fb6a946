/** The changes to the app's own nativescript-vue and vue-router, which have no hooks for these. */
import MagicString from 'magic-string';
import type { Plugin } from 'vite';
import type { Context } from '../../context.ts';
import { glueFile } from './compiler.ts';

export interface Patch {
  file: RegExp;
  find: RegExp;
  /** On one line. It may name the groups of `find`, as `$1`. */
  replace: string;
  /** What the patch gives, to be told if a version no longer matches. Without it, a file need not match. */
  gives?: string;
}

/** Both versions make every element's view through one function. */
export function viewClassPatch(file: RegExp): Patch {
  return {
    file,
    find: /function getViewClass\(/g,
    replace:
      `function getViewClass(name) { return require(${glueFile('vue/elements')})` +
      '.viewClassOf(name, { getViewClass: ownViewClass, isKnownView, registerElement }); } function ownViewClass(',
    gives: 'stand-ins for elements that have no web form',
  };
}

/** As on a device: in a browser it would navigate by itself at the start, and take over the history from Back. */
const ROUTER: Patch = {
  file: /\/node_modules\/vue-router\/dist\/.*\.[cm]?js$/,
  find: /\b((?:in|is)Browser = )typeof (?:window|document) !== ['"]undefined['"]/g,
  replace: '$1false',
};

export function patchesPlugin(context: Context, ofVersion: Patch[]): Plugin {
  const patches = [...ofVersion, ROUTER];
  return {
    name: 'nsweb:vue-patches',
    enforce: 'pre',
    transform: {
      filter: { id: patches.map(({ file }) => file) },
      handler(code, id) {
        const edited = new MagicString(code);
        for (const { find, replace, gives } of patches.filter(({ file }) => file.test(id))) {
          if (code.search(find) >= 0) edited.replace(find, replace);
          else if (gives) {
            context.logger.warn(
              `With this version of nativescript-vue, nsweb cannot give ${gives}. Versions 2.9 and 3.0 have that.`,
            );
          }
        }
        return { code: edited.toString(), map: edited.generateMap() };
      },
    },
  };
}
