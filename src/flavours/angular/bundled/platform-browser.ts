/** `@angular/platform-browser` as it was before 8. */
import { CommonModule } from '@angular/common';
import { NgModule } from '@angular/core';

export * from '@angular/platform-browser';
export { DOCUMENT } from '@angular/common';

/** Apps that import it put NativeScript's module after it, whose renderer then took the place of the DOM's. */
export class BrowserModule {}
NgModule({ exports: [CommonModule] })(BrowserModule);
