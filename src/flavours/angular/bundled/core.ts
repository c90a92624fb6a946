/** `@angular/core` as an older app and its libraries knew it. */
export * from '@angular/core';
export {
  InjectionToken as OpaqueToken,
  ɵɵdefineInjectable as defineInjectable,
  ɵɵdefineInjector as defineInjector,
} from '@angular/core';
export {
  animate,
  AUTO_STYLE,
  group,
  keyframes,
  sequence,
  state,
  style,
  transition,
  trigger,
} from '@angular/animations';
export { isListLikeIterable as ɵisListLikeIterable } from '@nativescript/angular';
export { isObservable as ɵisObservable } from 'rxjs';
export { Component, Directive, NgModule, Pipe } from './decorators.ts';
export { ContentChild, ViewChild } from './queries.ts';
export * from './removed.ts';
export { Renderer } from './renderer.ts';
