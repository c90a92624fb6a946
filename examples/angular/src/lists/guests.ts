import { Component, NO_ERRORS_SCHEMA, signal, type WritableSignal } from '@angular/core';
import { NativeScriptCommonModule } from '@nativescript/angular';
import { Dialogs } from '@nativescript/core';

const NAMES = ['Ada Example', 'Ben Sample', 'Cleo Placeholder', 'Dev Testcase', 'Eve Mockup'];

@Component({
  selector: 'ns-guests',
  imports: [NativeScriptCommonModule],
  schemas: [NO_ERRORS_SCHEMA],

  template: `
    <ActionBar title="Guests"></ActionBar>
    <ScrollView>
      <StackLayout>
        <Label text="Swipe a row aside to edit or delete it." class="note screen"></Label>
        @for (guest of guests(); track guest) {
          <SwipeRow testID="row" fullSwipe="trailing" height="68" marginBottom="1">
            <Button swipeSide="leading" text="Edit" class="swipe-action" (tap)="rename(guest)"></Button>
            <Button
              swipeSide="trailing"
              text="Delete"
              class="swipe-action grave"
              (tap)="remove(guest)"
            ></Button>
            <GridLayout testID="front" class="entry">
              <Label [text]="guest()" class="name"></Label>
            </GridLayout>
          </SwipeRow>
        }
      </StackLayout>
    </ScrollView>
  `,
})
export class Guests {
  readonly guests = signal(NAMES.map((name) => signal(name)));

  async rename(guest: WritableSignal<string>): Promise<void> {
    const answer = await Dialogs.prompt({ title: 'Guest', defaultText: guest(), okButtonText: 'Save' });
    if (answer.result) guest.set(answer.text);
  }

  remove(guest: WritableSignal<string>): void {
    this.guests.update((guests) => guests.filter((other) => other !== guest));
  }
}
