// An app of NgModules on zone.js. `?stock` after its address chooses Angular's own NgZone over NativeScript's.
import { NgModule, NO_ERRORS_SCHEMA, provideZoneChangeDetection } from '@angular/core';
import { CollectionViewModule } from '@nativescript-community/ui-collectionview/angular';
import { NativeScriptMaterialTabsModule } from '@nativescript-community/ui-material-tabs/angular';
import * as ns from '@nativescript/angular';
import { NativeScriptUIListViewModule } from 'nativescript-ui-listview/angular';
import { AngularSnappingStepper } from 'nsweb/kit';
import { Looks } from './looks';
import { Plugins } from './plugins';
import { Root } from './root';
import { Swatch } from './swatch';
import { Question, Tasks } from './tasks';

ns.registerElement('SnappingStepper', () => AngularSnappingStepper);
// What a plugin gives whose class is in its native files alone.
ns.registerElement('NativeMap', () => undefined);

@NgModule({ imports: [ns.NativeScriptRouterModule.forChild([{ path: '', component: Tasks }])] })
class TasksModule {}

@NgModule({
  bootstrap: [Root],
  declarations: [Root, Looks, Plugins, Question, Swatch, Tasks],
  imports: [
    ns.NativeScriptModule,
    ns.NativeScriptAnimationsModule,
    ns.NativeScriptFormsModule,
    ns.NativeScriptHttpClientModule,
    ns.NativeScriptRouterModule.forRoot([
      { path: '', component: Looks },
      { path: 'plugins', component: Plugins },
      { path: 'tasks', loadChildren: async () => TasksModule },
      { path: 'closed', canActivate: [() => false], component: Tasks },
    ]),
    CollectionViewModule,
    NativeScriptMaterialTabsModule,
    NativeScriptUIListViewModule,
  ],
  schemas: [NO_ERRORS_SCHEMA],
})
class LabModule {}

const zone = location.search === '?stock' ? provideZoneChangeDetection() : ns.provideNativeScriptNgZone();
ns.runNativeScriptAngularApp({
  appModuleBootstrap: () =>
    ns.platformNativeScript().bootstrapModule(LabModule, { applicationProviders: [zone] }),
});
