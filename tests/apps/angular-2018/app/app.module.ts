import { NgModule, NgModuleFactoryLoader } from '@angular/core';
import { NativeScriptAnimationsModule } from 'nativescript-angular/animations';
import { NativeScriptFormsModule } from 'nativescript-angular/forms';
import { NativeScriptHttpModule } from 'nativescript-angular/http';
import { NativeScriptHttpClientModule } from 'nativescript-angular/http-client';
import { NativeScriptModule } from 'nativescript-angular/nativescript.module';
import { NativeScriptRouterModule, NSModuleFactoryLoader } from 'nativescript-angular/router';
import { NativeScriptUISideDrawerModule } from 'nativescript-ui-sidedrawer/angular/side-drawer-directives';
import { AppComponent } from './app.component';
import { HomeComponent } from './home/home.component';
import { LoginComponent } from './login/login.component';
import { Account, SignedIn } from './shared';
import { ByHandComponent, StepperComponent } from './stepper/stepper.component';

const routes = [
  { path: '', redirectTo: '/home', pathMatch: 'full' },
  { path: 'home', component: HomeComponent },
  { path: 'login', component: LoginComponent },
  { path: 'by-hand', component: ByHandComponent },
  { path: 'league', canActivate: [SignedIn], loadChildren: '~/league/league.module#LeagueModule' },
  { path: 'mail', children: [{ path: 'inbox', loadChildren: './inbox/inbox.module#InboxModule' }] },
];

@NgModule({
  bootstrap: [AppComponent],
  imports: [
    NativeScriptModule,
    NativeScriptAnimationsModule,
    NativeScriptFormsModule,
    NativeScriptHttpModule,
    NativeScriptHttpClientModule,
    NativeScriptRouterModule,
    NativeScriptRouterModule.forRoot(routes),
    NativeScriptUISideDrawerModule,
  ],
  declarations: [AppComponent, HomeComponent, LoginComponent, ByHandComponent, StepperComponent],
  providers: [Account, SignedIn, { provide: NgModuleFactoryLoader, useClass: NSModuleFactoryLoader }],
})
export class AppModule {}
