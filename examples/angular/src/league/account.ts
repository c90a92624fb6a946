import { inject, Injectable } from '@angular/core';
import { type CanActivateFn, Router } from '@angular/router';
import { ApplicationSettings } from '@nativescript/core';

@Injectable({ providedIn: 'root' })
export class Account {
  get name(): string {
    return ApplicationSettings.getString('name', '');
  }

  set name(name: string) {
    ApplicationSettings.setString('name', name);
  }
}

export const signedIn: CanActivateFn = (_route, { url }) =>
  inject(Account).name !== '' || inject(Router).createUrlTree(['/login'], { queryParams: { next: url } });
