import type { Routes } from '@angular/router';
import { League } from './league';
import { Player } from './player';
import { Roster } from './roster';
import { PLAYERS, TEAMS } from './samples';
import { Team } from './team';

export const routes: Routes = [
  { path: '', pathMatch: 'full', redirectTo: '/league/tabs/(playerTab:players//teamTab:teams)' },
  {
    path: 'tabs',
    component: League,
    children: [
      {
        path: 'players',
        outlet: 'playerTab',
        component: Roster,
        data: { title: 'All players', names: PLAYERS, link: '../player' },
      },
      { path: 'player/:id', outlet: 'playerTab', component: Player },
      {
        path: 'teams',
        outlet: 'teamTab',
        component: Roster,
        data: { title: 'All teams', names: TEAMS, link: '../team' },
      },
      { path: 'team/:id', outlet: 'teamTab', component: Team },
    ],
  },
];
