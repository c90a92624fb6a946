import { Component, Injectable } from '@angular/core';
import { ActivatedRoute } from '@angular/router';
import { PageRoute, RouterExtensions } from 'nativescript-angular/router';
import { Page } from 'ui/page';

export const TEAMS = ['Sample Rovers', 'Example United', 'Mock Athletic'];
export const PLAYERS = ['Pat Placeholder', 'Sam Specimen', 'Dana Dummy'];

@Component({
  selector: 'tabs',
  template: `
    <TabView androidTabsPosition="bottom">
      <page-router-outlet *tabItem="{ title: 'Players' }" name="playerTab"></page-router-outlet>
      <page-router-outlet *tabItem="{ title: 'Teams' }" name="teamTab"></page-router-outlet>
    </TabView>
  `,
})
export class TabsComponent {
  constructor(page: Page) {
    page.actionBarHidden = true;
  }
}

@Component({
  template: `
    <ListView [items]="route.snapshot.data.names">
      <template let-name="item" let-i="index">
        <Label [text]="name" [nsRouterLink]="[route.snapshot.data.link, i]" class="row"></Label>
      </template>
    </ListView>
  `,
})
export class RosterComponent {
  constructor(public route: ActivatedRoute) {}
}

@Injectable()
class Numbered {
  id: number;

  constructor(
    pageRoute: PageRoute,
    protected route: ActivatedRoute,
    protected router: RouterExtensions,
  ) {
    pageRoute.activatedRoute.switchMap(({ params }) => params).subscribe(({ id }) => (this.id = +id));
  }
}

@Component({
  template: `
    <StackLayout>
      <Label [text]="players[id]" testID="player"></Label>
      <Button
        text="Next player"
        (tap)="router.navigate(['..', (id + 1) % 3], { relativeTo: route })"
      ></Button>
      <Button
        text="Put their team in the other tab"
        [nsRouterLink]="['/league/tabs', { outlets: { teamTab: ['team', id] } }]"
      ></Button>
      <Button
        text="Both lists, by URL"
        (tap)="router.navigateByUrl('/league/tabs/(playerTab:players//teamTab:teams)')"
      ></Button>
      <Button
        text="Start this tab afresh"
        [nsRouterLink]="['/league/tabs', { outlets: { playerTab: ['players'] } }]"
        clearHistory="true"
      ></Button>
    </StackLayout>
  `,
})
export class PlayerComponent extends Numbered {
  players = PLAYERS;
}

@Component({ template: '<Label [text]="teams[id]" testID="team"></Label>' })
export class TeamComponent extends Numbered {
  teams = TEAMS;
}
