/** The package that joins Angular to NativeScript, and the versions of it that run. */

export const RUNTIME = '@nativescript/angular';
export const SUPPORTED = 'Angular 20 to 22';
