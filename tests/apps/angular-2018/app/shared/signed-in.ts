import { Injectable } from '@angular/core';
import { CanActivate, Router, RouterStateSnapshot } from '@angular/router';
// eslint-disable-next-line import/no-cycle -- as apps have them
import { Account } from '.';

@Injectable()
export class SignedIn implements CanActivate {
  constructor(
    private account: Account,
    private router: Router,
  ) {}

  canActivate(_route, { url }: RouterStateSnapshot) {
    if (this.account.name) return true;
    this.router.navigate(['/login'], { queryParams: { next: url } });
    return false;
  }
}
