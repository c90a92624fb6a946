/** The release of Angular that the app was written for: see `bundler/flavours/angular/versions.ts`. */

declare const __NSWEB_ANGULAR__: { major: number; hasRootPage: boolean };

export const ERA = __NSWEB_ANGULAR__;
