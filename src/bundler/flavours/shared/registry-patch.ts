/** The change to a registry of elements that nativescript-vue and react-nativescript have in common. */
import type { Patch } from '../patch-package.ts';
import { glueFile } from './glue.ts';

export const STUBS = 'stubs for elements that have no web implementation';

/** They make every element's view through one function. */
export function viewClassPatch(file: RegExp): Patch {
  return {
    file,
    find: /function getViewClass\(/g,
    replace:
      `function getViewClass(name) { return require(${glueFile('shared/elements')})` +
      '.viewClassOf(name, { getViewClass: ownViewClass, isKnownView, registerElement }); } function ownViewClass(',
    gives: STUBS,
  };
}
