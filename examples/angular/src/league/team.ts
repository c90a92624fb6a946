import { Component, inject, NO_ERRORS_SCHEMA } from '@angular/core';
import { NativeScriptCommonModule } from '@nativescript/angular';
import { ActivatedRoute } from '@angular/router';
import { map } from 'rxjs';
import { TEAMS } from './samples';

@Component({
  selector: 'ns-team',
  imports: [NativeScriptCommonModule],
  schemas: [NO_ERRORS_SCHEMA],

  template: `
    <ActionBar title="Team"></ActionBar>
    <StackLayout class="screen centred">
      <Label [text]="(name | async)?.[0]" class="figure"></Label>
      <Label [text]="name | async" testID="team" class="name"></Label>
    </StackLayout>
  `,
})
export class Team {
  readonly name = inject(ActivatedRoute).params.pipe(map(({ id }) => TEAMS[id]));
}
