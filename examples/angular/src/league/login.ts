import { Component, inject, NO_ERRORS_SCHEMA, signal } from '@angular/core';
import { NativeScriptCommonModule, NativeScriptFormsModule, RouterExtensions } from '@nativescript/angular';
import { ActivatedRoute } from '@angular/router';
import { Account } from './account';

@Component({
  selector: 'ns-login',
  imports: [NativeScriptCommonModule, NativeScriptFormsModule],
  schemas: [NO_ERRORS_SCHEMA],

  template: `
    <ActionBar title="Sign in"></ActionBar>
    <StackLayout class="screen">
      <Label text="The league is for members. Any name will do." class="note"></Label>
      <TextField hint="Name" [(ngModel)]="name" class="tile" fontSize="17" marginTop="16"></TextField>
      <Button text="Continue" class="filled" [isEnabled]="name().trim() !== ''" (tap)="signIn()"></Button>
    </StackLayout>
  `,
})
export class Login {
  readonly name = signal('');
  private readonly account = inject(Account);
  private readonly router = inject(RouterExtensions);
  private readonly next: string = inject(ActivatedRoute).snapshot.queryParams['next'] ?? '/league';

  signIn(): void {
    this.account.name = this.name().trim();
    void this.router.navigateByUrl(this.next, { clearHistory: true });
  }
}
