import { Component, inject, NO_ERRORS_SCHEMA } from '@angular/core';
import { NativeScriptCommonModule, NativeScriptRouterModule, RouterExtensions } from '@nativescript/angular';
import { ActivatedRoute } from '@angular/router';
import { Account } from './account';

@Component({
  selector: 'ns-roster',
  imports: [NativeScriptCommonModule, NativeScriptRouterModule],
  schemas: [NO_ERRORS_SCHEMA],

  template: `
    <ActionBar [title]="roster['title']">
      <ActionItem text="Sign out" ios.position="right" (tap)="signOut()"></ActionItem>
    </ActionBar>
    <ScrollView>
      <StackLayout class="screen">
        @for (name of roster['names']; track name) {
          <FlexboxLayout class="tile" accessibilityRole="button" [nsRouterLink]="[roster['link'], $index]">
            <Label [text]="name[0]" class="badge"></Label>
            <Label margin="0 14" [text]="name" class="name"></Label>
          </FlexboxLayout>
        }
      </StackLayout>
    </ScrollView>
  `,
})
export class Roster {
  readonly roster = inject(ActivatedRoute).snapshot.data;
  private readonly account = inject(Account);
  private readonly router = inject(RouterExtensions);

  signOut(): void {
    this.account.name = '';
    void this.router.navigate(['/home'], { clearHistory: true });
  }
}
