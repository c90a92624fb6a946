/** The stepper for Angular, whose `[(value)]` stores whatever a `valueChange` listener is given. */
import type { EventData } from '@nativescript/core';
import { SnappingStepper, type StepperChangeData } from './snapping-stepper.ts';

type Listener = (data: EventData) => void;

const adapters = new WeakMap<Listener, Listener>();

function adapt(eventName: string, listener: Listener): Listener {
  if (eventName !== SnappingStepper.valueChangeEvent) return listener;
  if (!adapters.has(listener)) {
    adapters.set(listener, function (this: unknown, data) {
      Reflect.apply(listener, this, [(data as StepperChangeData).value]);
    });
  }
  return adapters.get(listener)!;
}

/** Gives `valueChange` listeners the number, as an Angular output would, in place of the event. */
export class AngularSnappingStepper extends SnappingStepper {
  override addEventListener(eventName: string, listener: Listener, thisArg?: unknown, once?: boolean): void {
    super.addEventListener(eventName, adapt(eventName, listener), thisArg, once);
  }

  override removeEventListener(eventName: string, listener?: Listener, thisArg?: unknown): void {
    super.removeEventListener(eventName, listener && adapt(eventName, listener), thisArg);
  }
}
