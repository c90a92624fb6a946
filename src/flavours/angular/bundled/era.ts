/** The rules for old code that hold for the app's Angular: see `bundler/flavours/angular/versions.ts`. */

declare const __NSWEB_ANGULAR__: import('../../../bundler/flavours/angular/versions.ts').Era;

export const ERA = __NSWEB_ANGULAR__;
