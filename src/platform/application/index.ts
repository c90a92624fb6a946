/** Core's `application` module. */
export * from './application.ts';
export * from '@nativescript/core/application/application-shims';
