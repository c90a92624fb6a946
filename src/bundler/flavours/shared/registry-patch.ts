/** The change to a registry of elements that nativescript-vue and react-nativescript have in common. */
import type { Patch } from '../../patches/patch.ts';
import { glueFile } from './glue.ts';

export const STUBS = 'An element that has no web implementation gets a stub.';
export const BY_LOOK = 'The look chooses the platform attributes.';

/** They make every element's view through one function. */
export function viewClassPatch(file: string): Patch {
  return {
    file,
    find: /function getViewClass\(/g,
    replace:
      `function getViewClass(name) { return require(${glueFile('shared/elements')})` +
      '.viewClassOf(name, { getViewClass: ownViewClass, isKnownView, registerElement }); } function ownViewClass(',
    why: STUBS,
  };
}
