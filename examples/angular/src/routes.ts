import type { Routes } from '@angular/router';
import { Home } from './home';
import { signedIn } from './league/account';

export const routes: Routes = [
  { path: '', pathMatch: 'full', redirectTo: 'home' },
  { path: 'home', component: Home },
  { path: 'login', loadComponent: () => import('./league/login').then(({ Login }) => Login) },
  {
    path: 'league',
    canActivate: [signedIn],
    loadChildren: () => import('./league/routes').then(({ routes }) => routes),
  },
  { path: 'stepper', loadComponent: () => import('./steppers/from-kit').then(({ FromKit }) => FromKit) },
  { path: 'by-hand', loadComponent: () => import('./steppers/by-hand').then(({ ByHand }) => ByHand) },
  { path: 'guests', loadComponent: () => import('./lists/guests').then(({ Guests }) => Guests) },
  { path: 'inbox', loadComponent: () => import('./lists/inbox').then(({ Inbox }) => Inbox) },
];
