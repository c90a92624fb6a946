import { provideZonelessChangeDetection } from '@angular/core';
import {
  bootstrapApplication,
  provideNativeScriptHttpClient,
  provideNativeScriptRouter,
  registerElement,
  runNativeScriptAngularApp,
} from '@nativescript/angular';
import { AngularSnappingStepper, SwipeRow } from 'nsweb/kit';
import { Root } from './root';
import { routes } from './routes';

registerElement('SnappingStepper', () => AngularSnappingStepper);
registerElement('SwipeRow', () => SwipeRow);

runNativeScriptAngularApp({
  appModuleBootstrap: () =>
    bootstrapApplication(Root, {
      providers: [
        provideNativeScriptRouter(routes),
        provideNativeScriptHttpClient(),
        provideZonelessChangeDetection(),
      ],
    }),
});
