/** Starts an older app on the bundled Angular, with the providers that give it the behaviour of its own. */
import {
  type ApplicationConfig,
  type ApplicationRef,
  type EnvironmentProviders,
  inject,
  type NgModuleRef,
  type PlatformRef,
  provideAppInitializer,
  type Provider,
  provideZoneChangeDetection,
  type StaticProvider,
  type Type,
} from '@angular/core';
import { FormsModule } from '@angular/forms';
import { Router, ROUTES } from '@angular/router';
import * as nativescript from '@nativescript/angular';
import { Application } from '@nativescript/core';
import { ERA } from './era.ts';
import { resolveLinksAsBefore } from './relative-links.ts';
import { NgModuleFactoryLoader } from './removed.ts';
import { DEFAULT_VIEW_PROVIDERS, frameRoot, type RootPageOptions, rootPageProviders } from './root-page.ts';

interface AppOptions extends RootPageOptions {
  cssFile?: string;
}

interface InjectorDefinition {
  providers: unknown[];
  imports: unknown[];
}

function eraProviders(): (Provider | EnvironmentProviders)[] {
  return [
    provideZoneChangeDetection(),
    // Otherwise a form control would enable a view that the template has disabled.
    FormsModule.withConfig({ callSetDisabledState: 'whenDisabledForLegacyCode' }).providers!,
    { provide: NgModuleFactoryLoader, useFactory: () => new NgModuleFactoryLoader() },
    provideAppInitializer(() => {
      if (ERA.angularLinks && inject(ROUTES, { optional: true })) resolveLinksAsBefore(inject(Router));
    }),
  ];
}

function injectorOf(module: object): InjectorDefinition {
  return Reflect.get(module, 'ɵinj') as InjectorDefinition;
}

function bootstrapOn(
  platform: PlatformRef,
  module: Type<unknown>,
  extra: (Provider | EnvironmentProviders)[] = [],
): Promise<NgModuleRef<unknown>> {
  const { NativeScriptModule, NativeScriptCommonModule } = nativescript;
  injectorOf(module).imports.unshift(NativeScriptModule);
  if (ERA.angularBootstrap) injectorOf(NativeScriptCommonModule).providers.push(...DEFAULT_VIEW_PROVIDERS);
  const applicationProviders = [...eraProviders(), ...extra];
  return (Object.getPrototypeOf(platform) as PlatformRef).bootstrapModule.call(platform, module, {
    applicationProviders,
  });
}

/** Its `bootstrapModule` launches the app too. */
export function platformNativeScriptDynamic(
  options: AppOptions = {},
  providers?: StaticProvider[],
): PlatformRef {
  const platform = nativescript.platformNativeScript(providers);
  const launch = (module: Type<unknown>, resolve: (app: NgModuleRef<unknown>) => void): void => {
    if (options.cssFile) Application.setCssFileName(options.cssFile);
    nativescript.runNativeScriptAngularApp({
      appModuleBootstrap: () =>
        bootstrapOn(platform, module, rootPageProviders(options)).then((app) => {
          frameRoot(app.injector.get<nativescript.AppHostView>(nativescript.APP_ROOT_VIEW));
          resolve(app);
          return app;
        }),
    });
  };
  return Object.assign(platform, {
    bootstrapModule: (module: Type<unknown>) => new Promise((resolve) => launch(module, resolve)),
  });
}

function platformOfToday(providers?: StaticProvider[]): PlatformRef {
  const platform = nativescript.platformNativeScript(providers);
  return Object.assign(platform, {
    bootstrapModule: (module: Type<unknown>) => bootstrapOn(platform, module),
  });
}

export const platformNativeScript = ERA.angularBootstrap ? platformNativeScriptDynamic : platformOfToday;

export function bootstrapApplication(
  root: Type<unknown>,
  config?: ApplicationConfig,
): Promise<ApplicationRef> {
  return nativescript.bootstrapApplication(root, {
    providers: [...eraProviders(), ...(config?.providers ?? [])],
  });
}
