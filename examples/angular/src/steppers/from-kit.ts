import { Component, NO_ERRORS_SCHEMA, signal } from '@angular/core';
import { NativeScriptCommonModule, NativeScriptFormsModule } from '@nativescript/angular';

@Component({
  selector: 'ns-from-kit',
  imports: [NativeScriptCommonModule, NativeScriptFormsModule],
  schemas: [NO_ERRORS_SCHEMA],

  template: `
    <ActionBar title="Stepper"></ActionBar>
    <ScrollView>
      <StackLayout class="screen centred">
        <Label [text]="seats()" testID="value" class="figure"></Label>
        <Label text="Changes: {{ changes() }}" testID="changes" class="note"></Label>
        <SnappingStepper
          testID="stepper"
          margin="28"
          countBackgroundColor="#c2185b"
          accessibilityLabel="Seats"
          [max]="isSmallRoom() ? 20 : 100"
          [(value)]="seats"
          (valueChange)="changes.set(changes() + 1)"
        ></SnappingStepper>
        <GridLayout rows="auto" columns="*, auto" class="tile">
          <Label text="Small room: 20 seats at most" horizontalAlignment="left"></Label>
          <Switch col="1" accessibilityLabel="Small room" [(ngModel)]="isSmallRoom"></Switch>
        </GridLayout>
        <Button text="Set to 10" class="tonal" (tap)="seats.set(10)"></Button>
      </StackLayout>
    </ScrollView>
  `,
})
export class FromKit {
  readonly seats = signal(50);
  readonly changes = signal(0);
  readonly isSmallRoom = signal(false);
}
