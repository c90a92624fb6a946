import { Component, NO_ERRORS_SCHEMA } from '@angular/core';
import { NativeScriptCommonModule, NativeScriptRouterModule } from '@nativescript/angular';
import { Page } from '@nativescript/core';

@Component({
  selector: 'ns-league',
  imports: [NativeScriptCommonModule, NativeScriptRouterModule],
  schemas: [NO_ERRORS_SCHEMA],

  template: `
    <TabView androidTabsPosition="bottom">
      <GridLayout *tabItem="{ title: 'Players' }">
        <page-router-outlet name="playerTab"></page-router-outlet>
      </GridLayout>
      <GridLayout *tabItem="{ title: 'Teams' }">
        <page-router-outlet name="teamTab"></page-router-outlet>
      </GridLayout>
    </TabView>
  `,
})
export class League {
  constructor(page: Page) {
    page.actionBarHidden = true;
  }
}
