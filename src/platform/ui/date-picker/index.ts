/** DatePicker: wheels for the day, month and year in the locale's order, and with `showTime` for the time too. */
import type { Color } from '@nativescript/core';
import * as common from '@nativescript/core/ui/date-picker/date-picker-common';
import { colorProperty } from '@nativescript/core/ui/styling/style-properties';
import { Wheel } from '../../../engine/wheel.ts';
import { createWheelsElement, measureWheels, range, twoDigits } from '../list-picker/wheels.ts';
import { tint } from '../styling/control-colors.ts';
import { hourLabels } from '../time-picker/index.ts';

export * from '@nativescript/core/ui/date-picker/date-picker-common';

type Part = 'year' | 'month' | 'day' | 'hour' | 'minute' | 'second';
type Parts = Record<Part, number>;

const WIDTH_DIP = 300;
/** Android's range. */
const FIRST_YEAR = 1900;
const LAST_YEAR = 2100;

function partsOf(date: Date): Parts {
  return {
    year: date.getFullYear(),
    month: date.getMonth() + 1,
    day: date.getDate(),
    hour: date.getHours(),
    minute: date.getMinutes(),
    second: date.getSeconds(),
  };
}

function daysIn({ year, month }: Parts): number {
  return new Date(year, month, 0).getDate();
}

export class DatePicker extends common.DatePickerBase {
  private wheels = new Map<Part, Wheel>();
  private isSettling = false;

  private get firstYear(): number {
    return Math.min(this.minDate?.getFullYear() ?? FIRST_YEAR, this.date.getFullYear());
  }

  override createNativeView(): HTMLElement {
    const inLocaleOrder = new Intl.DateTimeFormat()
      .formatToParts()
      .flatMap(({ type }) => (type === 'year' || type === 'month' || type === 'day' ? [type] : []));
    this.wheels = new Map(
      [...inLocaleOrder, 'hour' as const, 'minute' as const].map((part) => {
        const firstValue = (): number =>
          part === 'year' ? this.firstYear : Number(part === 'month' || part === 'day');
        return [
          part,
          new Wheel(part[0].toUpperCase() + part.slice(1), (row) =>
            this.settle({ [part]: firstValue() + row }),
          ),
        ];
      }),
    );
    return createWheelsElement([...this.wheels.values()]);
  }

  override initNativeView(): void {
    super.initNativeView();
    this.settle(common.dateProperty.isSet(this) ? {} : this.parts());
  }

  override onMeasure(widthSpec: number, heightSpec: number): void {
    measureWheels(this, WIDTH_DIP, widthSpec, heightSpec);
  }

  private parts(): Parts {
    const { year, month, day, hour, minute, second } = this;
    return { year, month, day, hour, minute, second };
  }

  /** Makes `date`, its parts and the wheels agree, within the limits. Core leaves that to each platform. */
  private settle(change: Partial<Parts>): void {
    if (this.isSettling) return;
    this.isSettling = true;
    try {
      const current = this.date ?? new Date();
      const parts = { ...partsOf(current), ...change };
      const time = this.showTime ? [parts.hour, parts.minute, parts.second] : [];
      const isChanged = Object.entries(partsOf(current)).some(
        ([part, value]) => parts[part as Part] !== value,
      );
      const wanted = isChanged
        ? new Date(parts.year, parts.month - 1, Math.min(parts.day, daysIn(parts)), ...time)
        : current;
      const date = new Date(
        Math.min(Math.max(+wanted, +(this.minDate ?? -Infinity)), +(this.maxDate ?? Infinity)),
      );
      Object.assign(this, partsOf(date), { date });
    } finally {
      this.isSettling = false;
    }
    this.draw();
  }

  private draw(): void {
    const parts = partsOf(this.date);
    const monthName = new Intl.DateTimeFormat(undefined, { month: this.showTime ? 'short' : 'long' });
    const lastYear = Math.max(this.maxDate?.getFullYear() ?? LAST_YEAR, parts.year);
    const show = (part: Part, labels: string[], row: number): void =>
      this.wheels.get(part)?.show(labels, row);
    show('year', range(this.firstYear, lastYear).map(String), parts.year - this.firstYear);
    show(
      'month',
      range(0, 11).map((month) => monthName.format(new Date(2000, month))),
      parts.month - 1,
    );
    show('day', range(1, daysIn(parts)).map(String), parts.day - 1);
    for (const part of ['hour', 'minute'] as const) this.wheels.get(part)!.element.hidden = !this.showTime;
    if (!this.showTime) return;
    show('hour', hourLabels(), parts.hour);
    show('minute', range(0, 59).map(twoDigits), parts.minute);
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

  [common.showTimeProperty.setNative](): void {
    this.settle({});
  }
}
