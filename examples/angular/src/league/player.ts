import { Component, computed, inject, NO_ERRORS_SCHEMA } from '@angular/core';
import { NativeScriptCommonModule, RouterExtensions } from '@nativescript/angular';
import { toSignal } from '@angular/core/rxjs-interop';
import { ActivatedRoute } from '@angular/router';
import { PLAYERS } from './samples';

@Component({
  selector: 'ns-player',
  imports: [NativeScriptCommonModule],
  schemas: [NO_ERRORS_SCHEMA],

  template: `
    <ActionBar title="Player"></ActionBar>
    <StackLayout class="screen centred">
      <Label [text]="id() + 1" class="figure"></Label>
      <Label [text]="players[id()]" testID="player" class="name" marginBottom="28"></Label>
      <Button text="Next player" class="filled" (tap)="showNext()"></Button>
      <Button text="Put their team in the other tab" class="tonal" (tap)="showTeam()"></Button>
      <Button text="Both lists, by URL" class="tonal" (tap)="showLists()"></Button>
      <Button text="Start this tab afresh" class="tonal" (tap)="startAfresh()"></Button>
    </StackLayout>
  `,
})
export class Player {
  private readonly route = inject(ActivatedRoute);
  private readonly router = inject(RouterExtensions);
  private readonly params = toSignal(this.route.params, { requireSync: true });
  readonly players = PLAYERS;
  readonly id = computed(() => Number(this.params()['id']));

  showNext(): void {
    void this.router.navigate(['..', (this.id() + 1) % PLAYERS.length], { relativeTo: this.route });
  }

  showTeam(): void {
    void this.router.navigate(['/league/tabs', { outlets: { teamTab: ['team', this.id()] } }]);
  }

  showLists(): void {
    void this.router.navigateByUrl('/league/tabs/(playerTab:players//teamTab:teams)');
  }

  startAfresh(): void {
    void this.router.navigate(['/league/tabs', { outlets: { playerTab: ['players'] } }], {
      clearHistory: true,
    });
  }
}
