/** The class decorators, with the defaults and the leniency that they had in older Angulars. */
import * as angular from '@angular/core';
import { NativeScriptCommonModule, NativeScriptModule } from '@nativescript/angular';
import { isAbsent } from '../../../platform/absent/api.ts';
import { makeInjectable } from './injectables.ts';

type Metadata = Partial<Record<string, unknown[]>>;

/** A proxy, since Angular also constructs decorators, and tests for instances of them. */
function adapted<Decorator extends object>(
  decorator: Decorator,
  adapt: (metadata: Metadata) => object,
): Decorator {
  return new Proxy(decorator, {
    apply: (target, self, [metadata = {}]: Metadata[]) =>
      Reflect.apply(target as () => unknown, self, [adapt(metadata)]),
  });
}

/** A list may have holes, and stubs for the modules of plugins that have no web implementation. */
function present(list: unknown[] = []): unknown[] {
  return list.flat(Infinity).filter((item) => item && !isAbsent(item));
}

function providersOf(list?: unknown[]): unknown[] | undefined {
  makeInjectable(list);
  return list?.flat(Infinity).filter(Boolean);
}

function adaptDirective(metadata: Metadata): object {
  return { standalone: false, ...metadata, providers: providersOf(metadata.providers) };
}

/** `linkedStyles` are those of `styleUrls`, which the bundler has read. */
function adaptComponent({ linkedStyles = [], styles = [], ...metadata }: Metadata): object {
  return {
    ...adaptDirective(metadata),
    styles: [styles, linkedStyles].flat(),
    viewProviders: providersOf(metadata.viewProviders),
    ...(metadata.standalone && { schemas: [angular.NO_ERRORS_SCHEMA] }),
  };
}

/** What an app once declared for itself may be a module or stand alone today. */
function isImportable(type: unknown): boolean {
  const { ɵcmp, ɵdir } = Object.getOwnPropertyDescriptors(type);
  return (
    'ɵmod' in (type as object) ||
    !!((ɵcmp ?? ɵdir)?.value as { standalone?: boolean } | undefined)?.standalone
  );
}

function adaptModule(metadata: Metadata): object {
  // Every module once imported NativeScriptModule, which now refuses to be loaded twice. `bootstrap.ts` loads it.
  const shared = (list?: unknown[]): unknown[] =>
    present(list).map((type) => (type === NativeScriptModule ? NativeScriptCommonModule : type));
  const declared = present(metadata.declarations);
  const imports = [...shared(metadata.imports), ...declared.filter(isImportable)];
  for (const imported of imports as Metadata[]) if (imported.ngModule) makeInjectable(imported.providers);
  return {
    ...metadata,
    declarations: declared.filter((type) => !isImportable(type)),
    imports,
    exports: shared(metadata.exports),
    providers: providersOf(metadata.providers),
    // NativeScript's compiler took every element and property for known.
    schemas: [angular.NO_ERRORS_SCHEMA],
  };
}

export const Component = adapted(angular.Component, adaptComponent);
export const Directive = adapted(angular.Directive, adaptDirective);
export const Pipe = adapted(angular.Pipe, (metadata) => ({ standalone: false, ...metadata }));
export const NgModule = adapted(angular.NgModule, adaptModule);
