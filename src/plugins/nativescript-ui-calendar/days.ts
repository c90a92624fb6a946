/** Days, ranges of them, and the events that lie on them. */
import type { Color } from '@nativescript/core';

export class DateRange {
  constructor(
    public startDate?: Date,
    public endDate?: Date,
  ) {
    this.normalize();
  }

  normalize(): void {
    const { startDate, endDate } = this;
    if (startDate && endDate && endDate < startDate) [this.startDate, this.endDate] = [endDate, startDate];
  }
}

export class CalendarEvent {
  constructor(
    public title: string,
    public startDate: Date,
    public endDate: Date,
    public isAllDay = false,
    public eventColor?: Color,
  ) {}
}

/** The start of the day, or of one that many days later. */
export function dayOf(date: Date | string, later = 0): Date {
  const given = new Date(date);
  return new Date(given.getFullYear(), given.getMonth(), given.getDate() + later);
}

export const isSameDay = (a: Date | string, b: Date): boolean => dayOf(a).getTime() === dayOf(b).getTime();
export const isWithin = (day: Date, from?: Date | string, to?: Date | string): boolean =>
  (!from || day >= dayOf(from)) && (!to || day <= dayOf(to));

export function daysIn(range?: DateRange): Date[] {
  const days: Date[] = [];
  const { startDate, endDate = startDate } = range ?? {};
  while (startDate && isWithin(dayOf(startDate, days.length), startDate, endDate))
    days.push(dayOf(startDate, days.length));
  return days;
}

/** As `getDay` counts. It is Sunday in a browser that does not know. */
export function firstWeekday(tag: string): number {
  type WeekInfo = { firstDay: number };
  const locale: Intl.Locale & { weekInfo?: WeekInfo; getWeekInfo?(): WeekInfo } = new Intl.Locale(tag);
  return ((locale.getWeekInfo?.() ?? locale.weekInfo)?.firstDay ?? 0) % 7;
}
