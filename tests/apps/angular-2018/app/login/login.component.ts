import { Component } from '@angular/core';
import { ActivatedRoute } from '@angular/router';
import { RouterExtensions } from 'nativescript-angular/router';
import { Account } from '../shared';

@Component({ templateUrl: 'login/login.component.html' })
export class LoginComponent {
  name = '';

  constructor(
    private account: Account,
    private router: RouterExtensions,
    private route: ActivatedRoute,
  ) {}

  signIn() {
    this.account.name = this.name;
    this.router.navigateByUrl(this.route.snapshot.queryParams.next, { clearHistory: true });
  }
}
