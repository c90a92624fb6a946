/** TimePicker: wheels for the hour, as the user's locale writes it, and the minute. */
import type { Color } from '@nativescript/core';
import { colorProperty } from '@nativescript/core/ui/styling/style-properties';
import {
  getValidTime,
  minuteIntervalProperty,
  TimePickerBase,
  timeProperty,
} from '@nativescript/core/ui/time-picker/time-picker-common';
import { Wheel } from '../../../engine/wheel.ts';
import { createWheelsElement, measureWheels, range, twoDigits } from '../list-picker/wheels.ts';
import { tint } from '../styling/control-colors.ts';

export * from '@nativescript/core/ui/time-picker/time-picker-common';

const WIDTH_DIP = 200;

export function hourLabels(): string[] {
  const format = new Intl.DateTimeFormat(undefined, { hour: 'numeric' });
  return range(0, 23).map((hour) => format.format(new Date(2000, 0, 1, hour)));
}

export class TimePicker extends TimePickerBase {
  private wheels?: { hour: Wheel; minute: Wheel };

  override createNativeView(): HTMLElement {
    this.wheels = {
      hour: new Wheel('Hour', (hour) => this.choose(hour, this.time.getMinutes())),
      minute: new Wheel('Minute', (row) => this.choose(this.time.getHours(), row * this.minuteInterval)),
    };
    return createWheelsElement(Object.values(this.wheels));
  }

  override initNativeView(): void {
    super.initNativeView();
    if (this.hour === null && this.minute === null)
      this.choose(new Date().getHours(), new Date().getMinutes());
    this.draw();
  }

  override onMeasure(widthSpec: number, heightSpec: number): void {
    measureWheels(this, WIDTH_DIP, widthSpec, heightSpec);
  }

  private choose(wantedHour: number, wantedMinute: number): void {
    const { hour, minute } = getValidTime(this, wantedHour, wantedMinute);
    // Core checks the limits after each of the two is set, so take the order that stays within them.
    const isFirstStepValid = getValidTime(this, hour, this.minute ?? 0).minute === (this.minute ?? 0);
    Object.assign(this, isFirstStepValid ? { hour, minute } : { minute, hour });
    this.draw();
  }

  private draw(): void {
    const { time, minuteInterval } = this;
    this.wheels!.hour.show(hourLabels(), time.getHours());
    this.wheels!.minute.show(
      range(0, 59, minuteInterval).map(twoDigits),
      Math.floor(time.getMinutes() / minuteInterval),
    );
  }

  [timeProperty.setNative](): void {
    this.draw();
  }

  [minuteIntervalProperty.setNative](): void {
    this.draw();
  }

  [colorProperty.setNative](color: Color | undefined): void {
    tint(this, 'wheel-text', color);
  }
}
