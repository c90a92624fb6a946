/** DatePicker: wheels, a calendar or iOS's compact button, as the theme and the app ask. */
import type { Color } from '@nativescript/core';
import * as common from '@nativescript/core/ui/date-picker/date-picker-common';
import { colorProperty } from '@nativescript/core/ui/styling/style-properties';
import { DRAWS_ANDROID, DRAWS_IOS } from '../../look/look.ts';
import { createPickerElement, type Face, measureFace } from '../list-picker/wheels.ts';
import { tint } from '../styling/control-colors.ts';
import { calendar } from './calendar.ts';
import { compact, IosStyle, iosStyleOf, type Pill, timePill } from './compact.ts';
import { daysIn, formatDate, type Part, type Parts, partsOf } from './date-source.ts';
import { dateWheels } from './date-wheels.ts';

export * from '@nativescript/core/ui/date-picker/date-picker-common';

/** An empty model gives an invalid date, which equals nothing, so a two-way binding would pass it to and fro for ever. */
function timeOf(date: Date | undefined): number | undefined {
  return date && Number.isFinite(+date) ? +date : undefined;
}

function pillsOf(picker: DatePicker): Pill[] {
  const date: Pill = {
    name: 'Date',
    text: () => formatDate(picker.date, { dateStyle: 'medium' }),
    createFace: () => calendar(picker),
  };
  const time = timePill({
    get time() {
      return picker.date;
    },
    minuteInterval: 1,
    chooseTime: (hour, minute) => picker.chooseDate({ hour, minute }),
  });
  return picker.showTime ? [date, time] : [date];
}

function faceOf(picker: DatePicker): Face {
  if (DRAWS_IOS && iosStyleOf(picker) === IosStyle.inline && !picker.showTime) return calendar(picker);
  if (DRAWS_IOS && iosStyleOf(picker) !== IosStyle.wheels) return compact(pillsOf(picker));
  return DRAWS_ANDROID && __NSWEB_WIDGETS__.hasCalendar && !picker.showTime
    ? calendar(picker)
    : dateWheels(picker);
}

export class DatePicker extends common.DatePickerBase {
  declare nativeViewProtected: HTMLElement;
  private face?: Face;
  private isSettling = false;

  override createNativeView(): HTMLElement {
    return createPickerElement();
  }

  override initNativeView(): void {
    super.initNativeView();
    this.makeFace();
    this.settle(common.dateProperty.isSet(this) ? {} : this.parts());
  }

  override onMeasure(widthSpec: number, heightSpec: number): void {
    measureFace(this, this.face!.size, widthSpec, heightSpec);
  }

  chooseDate(change: Partial<Parts>): void {
    this.settle(change);
  }

  private makeFace(): void {
    this.face = faceOf(this);
    this.nativeViewProtected.replaceChildren(this.face.element);
    this.requestLayout();
  }

  private parts(): Parts {
    const { year, month, day, hour, minute, second } = this;
    return { year, month, day, hour, minute, second };
  }

  /** Makes `date`, its parts and the face agree, within the limits. Core leaves that to each platform. */
  private settle(change: Partial<Parts>): void {
    if (this.isSettling) return;
    this.isSettling = true;
    try {
      const current = new Date(timeOf(this.date) ?? Date.now());
      const numbers = Object.entries(change).filter(([, value]) => Number.isFinite(value));
      const parts: Parts = { ...partsOf(current), ...Object.fromEntries(numbers) };
      const time = this.showTime ? [parts.hour, parts.minute, parts.second] : [];
      const isChanged = Object.entries(partsOf(current)).some(
        ([part, value]) => parts[part as Part] !== value,
      );
      const wanted = isChanged
        ? new Date(parts.year, parts.month - 1, Math.min(parts.day, daysIn(parts)), ...time)
        : current;
      const date = new Date(
        Math.min(Math.max(+wanted, timeOf(this.minDate) ?? -Infinity), timeOf(this.maxDate) ?? Infinity),
      );
      Object.assign(this, partsOf(date), { date });
    } finally {
      this.isSettling = false;
    }
    this.face!.draw();
  }

  [colorProperty.setNative](color: Color | undefined): void {
    tint(this, 'wheel-text', color);
  }

  [common.yearProperty.setNative](year: number): void {
    this.settle({ year });
  }

  [common.monthProperty.setNative](month: number): void {
    this.settle({ month });
  }

  [common.dayProperty.setNative](day: number): void {
    this.settle({ day });
  }

  [common.hourProperty.setNative](hour: number): void {
    this.settle({ hour });
  }

  [common.minuteProperty.setNative](minute: number): void {
    this.settle({ minute });
  }

  [common.secondProperty.setNative](second: number): void {
    this.settle({ second });
  }

  [common.dateProperty.setNative](): void {
    this.settle({});
  }

  [common.minDateProperty.setNative](): void {
    this.settle({});
  }

  [common.maxDateProperty.setNative](): void {
    this.settle({});
  }

  [common.iosPreferredDatePickerStyleProperty.setNative](): void {
    this.makeFace();
    this.settle({});
  }

  [common.showTimeProperty.setNative](): void {
    this.makeFace();
    this.settle({});
  }
}
