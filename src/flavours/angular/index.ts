/** What the patches to @nativescript/angular call: see `bundler/flavours/angular/patches.ts`. */
export { followAddress } from './address.ts';
export { showByLook } from './blocks.ts';
export { yieldsToWeb } from '../shared/attributes.ts';
export { registeredClass } from '../shared/elements.ts';
