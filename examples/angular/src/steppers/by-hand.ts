import { Component, NO_ERRORS_SCHEMA, signal } from '@angular/core';
import { NativeScriptCommonModule } from '@nativescript/angular';
import { HandStepper } from './hand-stepper';

@Component({
  selector: 'ns-by-hand',
  imports: [NativeScriptCommonModule, HandStepper],
  schemas: [NO_ERRORS_SCHEMA],

  template: `
    <ActionBar title="By hand"></ActionBar>
    <ScrollView>
      <StackLayout class="screen centred">
        <Label [text]="seats()" testID="value" class="figure"></Label>
        <Label text="Changes: {{ changes() }}" testID="changes" class="note"></Label>
        <ns-hand-stepper (valueChange)="seats.set($event); changes.set(changes() + 1)"></ns-hand-stepper>
        <Label text="Tap or hold a key, or drag the count to either side." class="note"></Label>
      </StackLayout>
    </ScrollView>
  `,
})
export class ByHand {
  readonly seats = signal(50);
  readonly changes = signal(0);
}
