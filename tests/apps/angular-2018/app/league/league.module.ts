import { NgModule } from '@angular/core';
import { NativeScriptModule } from 'nativescript-angular/nativescript.module';
import { NativeScriptRouterModule } from 'nativescript-angular/router';
import { PlayerComponent, PLAYERS, RosterComponent, TabsComponent, TeamComponent, TEAMS } from './screens';

const inTabs = [
  {
    path: 'players',
    outlet: 'playerTab',
    component: RosterComponent,
    data: { names: PLAYERS, link: '../player' },
  },
  { path: 'player/:id', outlet: 'playerTab', component: PlayerComponent },
  { path: 'teams', outlet: 'teamTab', component: RosterComponent, data: { names: TEAMS, link: '../team' } },
  { path: 'team/:id', outlet: 'teamTab', component: TeamComponent },
];

@NgModule({
  imports: [
    NativeScriptModule,
    NativeScriptRouterModule,
    NativeScriptRouterModule.forChild([
      { path: '', pathMatch: 'full', redirectTo: '/league/tabs/(playerTab:players//teamTab:teams)' },
      { path: 'tabs', component: TabsComponent, children: inTabs },
    ]),
  ],
  declarations: [TabsComponent, RosterComponent, PlayerComponent, TeamComponent],
})
export class LeagueModule {}
