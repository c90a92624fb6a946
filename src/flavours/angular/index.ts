/** What the patches to @nativescript/angular call: see `bundler/flavours/angular/patches.ts`. */
export { followAddress } from './address.ts';
export { showByLook, viewClassOf, yieldsToWeb } from './elements.ts';
