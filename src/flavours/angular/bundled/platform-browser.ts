/** `@angular/platform-browser` as it was before 8. */
export * from '@angular/platform-browser';
export { DOCUMENT } from '@angular/common';
