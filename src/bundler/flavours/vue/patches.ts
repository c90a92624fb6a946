/** The changes to the app's own nativescript-vue and vue-router, which have no hooks for these. */
import type { Patch } from '../patch-package.ts';
import { glueFile } from './compiler.ts';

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
export const ROUTER_PATCH: Patch = {
  file: /\/node_modules\/vue-router\/dist\/.*\.[cm]?js$/,
  find: /\b((?:in|is)Browser = )typeof (?:window|document) !== ['"]undefined['"]/g,
  replace: '$1false',
};
