/** What a face needs of the picker that holds a date. */

export type Part = 'year' | 'month' | 'day' | 'hour' | 'minute' | 'second';
export type Parts = Record<Part, number>;

export interface DateSource {
  readonly date: Date;
  readonly minDate?: Date;
  readonly maxDate?: Date;
  readonly showTime: boolean;
  chooseDate(change: Partial<Parts>): void;
}

/** Android's range. */
const FIRST_YEAR = 1900;
const LAST_YEAR = 2100;

export function partsOf(date: Date): Parts {
  return {
    year: date.getFullYear(),
    month: date.getMonth() + 1,
    day: date.getDate(),
    hour: date.getHours(),
    minute: date.getMinutes(),
    second: date.getSeconds(),
  };
}

export function daysIn({ year, month }: Pick<Parts, 'year' | 'month'>): number {
  return new Date(year, month, 0).getDate();
}

export function yearsOf({ date, minDate, maxDate }: DateSource): [first: number, last: number] {
  return [
    Math.min(minDate?.getFullYear() ?? FIRST_YEAR, date.getFullYear()),
    Math.max(maxDate?.getFullYear() ?? LAST_YEAR, date.getFullYear()),
  ];
}

export function formatDate(date: Date, options: Intl.DateTimeFormatOptions): string {
  return date.toLocaleString(undefined, options);
}
