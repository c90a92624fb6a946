import { Component, NO_ERRORS_SCHEMA, output } from '@angular/core';
import { NativeScriptCommonModule } from '@nativescript/angular';
import {
  CoreTypes,
  GestureStateTypes,
  type PanGestureEventData,
  type TouchGestureEventData,
} from '@nativescript/core';
import { BehaviorSubject } from 'rxjs';

const FIRST_WAIT_MS = 500;
const LEAST_WAIT_MS = 20;
const DRAG_WAIT_MS = 100;
const SPEED_UP = 0.8;
const REACH_DIP = 50;

@Component({
  selector: 'ns-hand-stepper',
  imports: [NativeScriptCommonModule],
  schemas: [NO_ERRORS_SCHEMA],
  styleUrl: './hand-stepper.css',
  template: `
    <GridLayout columns="*, *, *" testID="stepper" class="track">
      <Label text="−" testID="minus" (touch)="onKey($event, -1)"></Label>
      <Label col="2" text="+" testID="plus" (touch)="onKey($event, 1)"></Label>
      <Label col="1" [text]="count | async" testID="count" class="count" (pan)="onDrag($event)"></Label>
    </GridLayout>
  `,
})
export class HandStepper {
  readonly count = new BehaviorSubject(50);
  readonly valueChange = output<number>();
  private reported = this.count.value;
  private direction = 0;
  private hasRepeated = false;
  private timer?: ReturnType<typeof setTimeout>;

  onKey({ action }: TouchGestureEventData, direction: number): void {
    if (action === 'move') return;
    this.direction = direction;
    if (action === 'down') {
      this.hasRepeated = false;
      return this.repeat(FIRST_WAIT_MS, SPEED_UP);
    }
    if (action === 'up' && !this.hasRepeated) this.step();
    this.finish();
  }

  onDrag({ view, state, deltaX }: PanGestureEventData): void {
    if (state === GestureStateTypes.began) this.repeat(DRAG_WAIT_MS, 1);
    if (state === GestureStateTypes.began || state === GestureStateTypes.changed) {
      view.translateX = Math.max(-REACH_DIP, Math.min(REACH_DIP, deltaX));
      this.direction = Math.sign(deltaX);
      return;
    }
    void view.animate({
      translate: { x: 0, y: 0 },
      duration: 200,
      curve: CoreTypes.AnimationCurve.cubicBezier(0, 0.405, 0, 1.285),
    });
    this.finish();
  }

  ngOnDestroy(): void {
    clearTimeout(this.timer);
  }

  private repeat(waitMs: number, factor: number): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => {
      this.hasRepeated = true;
      this.step();
      this.repeat(Math.max(LEAST_WAIT_MS, waitMs * factor), factor);
    }, waitMs);
  }

  private step(): void {
    this.count.next(Math.max(0, Math.min(100, this.count.value + this.direction)));
  }

  private finish(): void {
    clearTimeout(this.timer);
    if (this.count.value !== this.reported) this.valueChange.emit((this.reported = this.count.value));
  }
}
