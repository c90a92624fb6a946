/** The packages that join Angular to NativeScript, and the release of Angular that an app was written for. */
import { type AppPackage, declaredVersion } from '../../../project/packages.ts';

export const RUNTIME = '@nativescript/angular';
export const OLD_RUNTIME = 'nativescript-angular';

export interface Era {
  /** Of Angular. */
  major: number;
  /** The app starts inside a Frame and a Page that it did not make, as before nativescript-angular 5.3. */
  hasRootPage: boolean;
}

/** The last that nativescript-angular ran on, for an app that names no version. */
const LAST_OF_OLD_RUNTIME = 8;

export function eraOf(app: AppPackage): Era {
  const old = declaredVersion(app, OLD_RUNTIME);
  const [major] = declaredVersion(app, '@angular/core') ??
    declaredVersion(app, RUNTIME) ?? [old ? LAST_OF_OLD_RUNTIME : Infinity];
  const [oldMajor, oldMinor] = old ?? [major, 0];
  return { major, hasRootPage: oldMajor < 5 || (oldMajor === 5 && oldMinor < 3) };
}
