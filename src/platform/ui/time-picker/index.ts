/** TimePicker: wheels, Android's clock or iOS's compact button, as the theme and the app ask. */
import type { Color } from '@nativescript/core';
import { colorProperty } from '@nativescript/core/ui/styling/style-properties';
import {
  getValidTime,
  iosPreferredDatePickerStyleProperty,
  minuteIntervalProperty,
  TimePickerBase,
  timeProperty,
} from '@nativescript/core/ui/time-picker/time-picker-common';
import { DRAWS_ANDROID, DRAWS_IOS } from '../../look/look.ts';
import { compact, IosStyle, iosStyleOf, timePill } from '../date-picker/compact.ts';
import { createPickerElement, type Face, measureFace } from '../list-picker/wheels.ts';
import { tint } from '../styling/control-colors.ts';
import { clock } from './clock.ts';
import { timeWheels } from './time-wheels.ts';

export * from '@nativescript/core/ui/time-picker/time-picker-common';

export class TimePicker extends TimePickerBase {
  declare nativeViewProtected: HTMLElement;
  private face?: Face;

  override createNativeView(): HTMLElement {
    return createPickerElement();
  }

  override initNativeView(): void {
    super.initNativeView();
    this.makeFace();
    if (this.hour === null && this.minute === null)
      this.chooseTime(new Date().getHours(), new Date().getMinutes());
    this.draw();
  }

  override onMeasure(widthSpec: number, heightSpec: number): void {
    measureFace(this, this.face!.size, widthSpec, heightSpec);
  }

  private makeFace(): void {
    if (DRAWS_IOS && iosStyleOf(this) !== IosStyle.wheels) this.face = compact([timePill(this)]);
    else this.face = DRAWS_ANDROID && __NSWEB_WIDGETS__.hasClock ? clock(this) : timeWheels(this);
    this.nativeViewProtected.replaceChildren(this.face.element);
    this.requestLayout();
  }

  chooseTime(wantedHour: number, wantedMinute: number): void {
    const { hour, minute } = getValidTime(this, wantedHour, wantedMinute);
    // Core checks the limits after each of the two is set, so take the order that stays within them.
    const isFirstStepValid = getValidTime(this, hour, this.minute ?? 0).minute === (this.minute ?? 0);
    Object.assign(this, isFirstStepValid ? { hour, minute } : { minute, hour });
    this.draw();
  }

  private draw(): void {
    this.face!.draw();
  }

  [iosPreferredDatePickerStyleProperty.setNative](): void {
    if (!DRAWS_IOS) return;
    this.makeFace();
    this.draw();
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
