import { Component, NO_ERRORS_SCHEMA } from '@angular/core';
import { NativeScriptCommonModule, NativeScriptRouterModule } from '@nativescript/angular';
import { NativeScriptUISideDrawerModule } from 'nativescript-ui-sidedrawer/angular';
import { SCREENS } from './screens';

@Component({
  selector: 'ns-root',
  imports: [NativeScriptCommonModule, NativeScriptRouterModule, NativeScriptUISideDrawerModule],
  schemas: [NO_ERRORS_SCHEMA],
  styleUrl: './root.scss',
  template: `
    <RadSideDrawer #drawer>
      <StackLayout tkDrawerContent class="drawer">
        <Label text="Angular example" class="brand"></Label>
        @for (screen of screens; track screen.path) {
          <Button
            [text]="screen.title"
            [nsRouterLink]="screen.path"
            [clearHistory]="screen.path === '/home'"
            (tap)="drawer.nativeElement.closeDrawer()"
          ></Button>
        }
      </StackLayout>
      <GridLayout tkMainContent>
        <page-router-outlet></page-router-outlet>
      </GridLayout>
    </RadSideDrawer>
  `,
})
export class Root {
  readonly screens = [{ path: '/home', title: 'Home' }, ...SCREENS];
}
