import { Component, NO_ERRORS_SCHEMA } from '@angular/core';
import { NativeScriptCommonModule, NativeScriptRouterModule } from '@nativescript/angular';
import { Application } from '@nativescript/core';
import type { RadSideDrawer } from 'nativescript-ui-sidedrawer';
import { SCREENS } from './screens';

@Component({
  selector: 'ns-home',
  imports: [NativeScriptCommonModule, NativeScriptRouterModule],
  schemas: [NO_ERRORS_SCHEMA],

  template: `
    <ActionBar title="Angular example">
      <ActionItem text="Menu" ios.position="right" (tap)="openMenu()"></ActionItem>
    </ActionBar>
    <ScrollView>
      <StackLayout class="screen">
        @for (screen of screens; track screen.path) {
          <FlexboxLayout
            class="tile"
            accessibilityRole="button"
            [nsRouterLink]="screen.path"
            pageTransition="slideLeft"
            pageTransitionDuration="250"
          >
            <Label [text]="screen.title[0]" [backgroundColor]="screen.color" class="badge"></Label>
            <StackLayout margin="0 14">
              <Label [text]="screen.title" class="name"></Label>
              <Label [text]="screen.about" class="note"></Label>
            </StackLayout>
          </FlexboxLayout>
        }
      </StackLayout>
    </ScrollView>
  `,
})
export class Home {
  readonly screens = SCREENS;

  openMenu(): void {
    (Application.getRootView() as RadSideDrawer).showDrawer();
  }
}
