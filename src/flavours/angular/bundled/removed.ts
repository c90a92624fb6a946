/** What `@angular/core` once exported and has no more, but for Renderer. */
import { InjectionToken, Injector, type Provider } from '@angular/core';
import { reportAbsent } from '../../../platform/absent/report.ts';
import { makeInjectable } from './injectables.ts';

/** Ivy needs no list of entry components, so whatever is provided for this is not read. */
export const ANALYZE_FOR_ENTRY_COMPONENTS = new InjectionToken('AnalyzeForEntryComponents');

export const InjectFlags = { Default: 0, Host: 1, Self: 2, SkipSelf: 4, Optional: 8 };

export const WrappedValue = { wrap: <Value>(value: Value): Value => value };

export const ɵlooseIdentical = Object.is;

function resolveAndCreate(providers: Provider[], parent?: Injector): Injector {
  makeInjectable(providers);
  return Injector.create({ providers, parent });
}

export const ReflectiveInjector = {
  resolve: (providers: Provider[]): Provider[] => providers,
  fromResolvedProviders: resolveAndCreate,
  resolveAndCreate,
};

/** Apps provide one for the router's sake, whose lazy routes the bundler has made into imports. */
export class NgModuleFactoryLoader {
  load(): Promise<never> {
    const { message } = reportAbsent('NgModuleFactoryLoader.load', 'Load the module with `import()`.');
    return Promise.reject(new Error(message));
  }
}

export { NgModuleFactoryLoader as SystemJsNgModuleLoader };
