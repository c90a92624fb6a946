/** The app's own copy has it. */
declare module '@nativescript/zone-js/dist/core';
