import { Component, EventEmitter, Output } from '@angular/core';
import { BehaviorSubject } from 'rxjs/BehaviorSubject';
import { Observable } from 'rxjs/Observable';
import { Subscription } from 'rxjs/Subscription';
import { AnimationCurve } from 'ui/enums';
import { GestureStateTypes, PanGestureEventData, TouchGestureEventData } from 'ui/gestures';
import 'rxjs/add/observable/timer';
import 'rxjs/add/operator/expand';

@Component({
  selector: 'stepper',
  template: `
    <GridLayout columns="*, *, *" width="150" height="50" testID="stepper">
      <Label text="-" testID="minus" (touch)="press($event, -1)"></Label>
      <Label col="2" text="+" testID="plus" (touch)="press($event, 1)"></Label>
      <Label col="1" [text]="count$ | async" testID="count" (pan)="slide($event)"></Label>
    </GridLayout>
  `,
})
export class StepperComponent {
  @Output() valueChange = new EventEmitter<number>();
  count$ = new BehaviorSubject(50);
  private before: number;
  private sign = 0;
  private counting: Subscription;

  press(event: TouchGestureEventData, sign: number) {
    this.sign = sign;
    if (event.action === 'down') this.start(500, 0.8);
    if (event.action !== 'up') return;
    if (this.count$.value === this.before) this.add();
    this.stop();
  }

  slide(event: PanGestureEventData) {
    if (event.state === GestureStateTypes.began) this.start(100, 1);
    if (event.state !== GestureStateTypes.ended) {
      this.sign = Math.sign(event.deltaX);
      event.view.translateX = this.sign * Math.min(50, Math.abs(event.deltaX));
    } else {
      const curve = AnimationCurve.cubicBezier(0, 0.405, 0, 1.285);
      event.view.animate({ translate: { x: 0, y: 0 }, duration: 200, curve });
      this.stop();
    }
  }

  private start(first: number, factor: number) {
    const after = (wait: number) => Observable.timer(wait).mapTo(wait);
    this.before = this.count$.value;
    this.counting = after(first)
      .expand((wait) => after(Math.max(20, wait * factor)))
      .subscribe(() => this.add());
  }

  private add() {
    this.count$.next(Math.min(100, Math.max(0, this.count$.value + this.sign)));
  }

  private stop() {
    this.counting.unsubscribe();
    this.valueChange.emit(this.count$.value);
  }
}

@Component({
  template: `
    <StackLayout>
      <Label [text]="value" testID="value"></Label>
      <Label text="Changes: {{ changes }}" testID="changes"></Label>
      <stepper (valueChange)="value = $event; changes = changes + 1"></stepper>
    </StackLayout>
  `,
})
export class ByHandComponent {
  value = 50;
  changes = 0;
}
