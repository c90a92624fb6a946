/** `@angular/common/http` as it was before 16. */
export * from '@angular/common/http';
export { XhrFactory } from '@angular/common';
