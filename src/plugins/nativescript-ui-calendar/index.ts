/** The web implementation of nativescript-ui-calendar. */
import { type Color, CSSType } from '@nativescript/core';
import { createElement } from '../../engine/dom.ts';
import { DragPriority, registerDrag } from '../../engine/gestures/index.ts';
import { limitOf, pixels } from '../../platform/ui/core/view/box.ts';
import { elementOf } from '../../platform/ui/core/view/element.ts';
import { cssColor } from '../_shared/colors.ts';
import { named } from '../_shared/enums.ts';
import { describedBy, Part, PartOwner } from '../_shared/parts.ts';
import { defineEvents, defineProperties, emit, plain } from '../_shared/properties.ts';
import { unhonouredProperties } from '../_shared/unhonoured.ts';
import { type CalendarEvent, DateRange, dayOf, daysIn, firstWeekday, isSameDay, isWithin } from './days.ts';
import './calendar.css';

export { CalendarEvent, DateRange } from './days.ts';
export const CalendarFontStyle = named('Normal Bold Italic BoldItalic');
export const CalendarViewMode = named('Week Month MonthNames Year Day');
export const CalendarSelectionShape = named('Round Square None');
export const CalendarSelectionMode = named('None Single Multiple Range');
export const CalendarTransitionMode = named(
  'None Slide Stack Flip Fold Float Rotate Plain Free Combo Overlap',
);
export const CalendarEventsViewMode = named('None Inline Popover');
export const CalendarCellAlignment = named('Left Right Top Bottom HorizontalCenter VerticalCenter Center');

// Their names before version 4.
export { CalendarFontStyle as FontStyles, CalendarSelectionShape as SelectionShape };

// Apps may describe styles, which are reported when the calendar is given one.
export {
  Part as AllDayEventsViewStyle,
  Part as CalendarDayViewStyle,
  Part as CalendarMonthNamesViewStyle,
  Part as CalendarMonthViewStyle,
  Part as CalendarWeekViewStyle,
  Part as CalendarYearViewStyle,
  Part as CellStyle,
  Part as DayCellStyle,
  Part as DayEventsViewStyle,
  Part as InlineEventCellStyle,
  Part as MonthCellStyle,
};

const ROW_DIP = 44;
const SWIPE_DIP = 50;

export class RadCalendar extends PartOwner {
  declare displayedDate?: Date;
  declare selectedDate?: Date;
  declare selectedDates?: Date[] | string;
  declare selectedDateRange?: DateRange;
  declare minDate?: Date;
  declare maxDate?: Date;
  declare locale?: string;
  declare viewMode: string;
  declare selectionMode: string;
  declare eventsViewMode?: string;
  declare eventSource: unknown;
  private readonly grid = createElement('div', 'ns-calendar');

  constructor() {
    super();
    registerDrag(this.grid, {
      axis: 'x',
      priority: DragPriority.pager,
      onEnd: ({ dx }) => Math.abs(dx) > SWIPE_DIP && this.navigate(-Math.sign(dx)),
    });
  }

  private get showsWeek(): boolean {
    return this.viewMode === 'Week' || this.viewMode === 'Day';
  }

  private get chosenDays(): (Date | string)[] {
    const { selectedDates = [], selectedDate } = this;
    if (this.selectionMode === 'Range') return daysIn(this.selectedDateRange);
    if (this.selectionMode === 'Multiple')
      return typeof selectedDates === 'string' ? selectedDates.split(',') : (selectedDates ?? []);
    return selectedDate ? [selectedDate] : [];
  }

  override onMeasure(widthSpec: number, heightSpec: number): void {
    this._setContentSize(
      Math.min(limitOf(widthSpec), pixels(7 * ROW_DIP)),
      pixels((this.showsWeek ? 3 : 8) * ROW_DIP),
      widthSpec,
      heightSpec,
    );
  }

  navigateForward(): void {
    this.navigate(1);
  }

  navigateBack(): void {
    this.navigate(-1);
  }

  goToDate(date: Date): void {
    emit(this, 'navigatingToDateStarted', { date });
    this.displayedDate = date;
    emit(this, 'navigatedToDate', { date });
  }

  getEventsForDate(date: Date): CalendarEvent[] {
    return this.listOf<CalendarEvent>(this.eventSource).filter(({ startDate, endDate }) =>
      isWithin(dayOf(date), startDate, endDate ?? startDate),
    );
  }

  clearSelection(): void {
    Object.assign(this, { selectedDate: undefined, selectedDates: undefined, selectedDateRange: undefined });
  }

  protected rebuild(): void {
    const shown = dayOf(this.displayedDate ?? new Date());
    const first = this.showsWeek ? shown : dayOf(shown, 1 - shown.getDate());
    const locale = this.locale?.replace('_', '-') || navigator.language;
    const before = (first.getDay() - firstWeekday(locale) + 7) % 7;
    const days = Array.from({ length: this.showsWeek ? 7 : 42 }, (_, index) => dayOf(first, index - before));
    const name = (date: Date, options: Intl.DateTimeFormatOptions): string =>
      date.toLocaleDateString(locale, options);
    const text = (tag: 'strong' | 'small', textContent: string): HTMLElement =>
      Object.assign(createElement(tag, ''), { textContent });
    const button = (
      textContent: string,
      ariaLabel: string,
      onclick: () => void,
      color?: Color,
    ): HTMLButtonElement => {
      const element = Object.assign(createElement('button', ''), { textContent, ariaLabel, onclick });
      element.style.setProperty('--ns-event', cssColor(color));
      return element;
    };
    const cells = days.map((day) => {
      const [event] = this.getEventsForDate(day);
      const range = this.selectionMode === 'Range' ? this.selectedDateRange : undefined;
      const cell = button(
        String(day.getDate()),
        name(day, { dateStyle: 'full' }),
        () => this.choose(day),
        event?.eventColor,
      );
      cell.className = `${event ? 'ns-busy' : ''} ${day.getMonth() === shown.getMonth() ? '' : 'ns-outside'}`;
      cell.ariaPressed = String(
        range
          ? isWithin(day, range.startDate, range.endDate)
          : this.chosenDays.some((each) => isSameDay(each, day)),
      );
      return Object.assign(cell, {
        disabled: !isWithin(day, this.minDate, this.maxDate),
        ariaCurrent: isSameDay(new Date(), day) ? 'date' : null,
      });
    });
    const isDay = this.viewMode === 'Day';
    const listed = this.selectedDate ?? (isDay ? shown : undefined);
    const events = (
      listed && (isDay || /Inline|Popover/.test(this.eventsViewMode ?? ''))
        ? this.getEventsForDate(listed)
        : []
    ).map((eventData) =>
      Object.assign(
        button(
          eventData.title,
          eventData.title,
          () => emit(this, isDay ? 'dayViewEventSelected' : 'inlineEventSelected', { eventData }),
          eventData.eventColor,
        ),
        { className: 'ns-event' },
      ),
    );
    const focused = [...this.grid.children].indexOf(document.activeElement!);
    this.grid.replaceChildren(
      button('‹', 'Previous', () => this.navigate(-1)),
      text('strong', name(shown, { month: 'long', year: 'numeric' })),
      button('›', 'Next', () => this.navigate(1)),
      ...days.slice(0, 7).map((day) => text('small', name(day, { weekday: 'short' }))),
      ...cells,
      ...events,
    );
    if (this.grid.parentNode !== elementOf(this)) elementOf(this)!.append(this.grid);
    (this.grid.children[focused] as HTMLElement | undefined)?.focus();
    this.requestLayout();
  }

  private navigate(step: number): void {
    const shown = dayOf(this.displayedDate ?? new Date());
    this.goToDate(
      this.showsWeek ? dayOf(shown, 7 * step) : new Date(shown.getFullYear(), shown.getMonth() + step, 1),
    );
  }

  private choose(date: Date): void {
    const { selectionMode: mode, selectedDateRange: range, chosenDays } = this;
    emit(this, 'cellTap', { date });
    if (mode === 'None') return;
    const others = chosenDays.filter((each) => !isSameDay(each, date)).map((each) => dayOf(each));
    const isRemoved = mode === 'Multiple' && others.length < chosenDays.length;
    if (mode === 'Multiple') this.selectedDates = isRemoved ? others : [...others, date];
    else if (mode !== 'Range') this.selectedDate = date;
    else if (range?.startDate && isSameDay(range.startDate, range.endDate!) && date > range.startDate)
      this.selectedDateRange = new DateRange(range.startDate, date);
    else this.selectedDateRange = new DateRange(date, date);
    const after = this.chosenDays;
    const tell = (eventName: string, days: (Date | string)[], but: (Date | string)[]): void => {
      for (const day of days.map((each) => dayOf(each)))
        if (!but.some((each) => isSameDay(each, day))) emit(this, eventName, { date: day });
    };
    tell('dateDeselected', chosenDays, after);
    tell('dateSelected', after, chosenDays);
  }
}
CSSType('RadCalendar')(RadCalendar);

const date = { valueConverter: (text: string) => new Date(text) };

defineEvents(
  RadCalendar,
  'dateSelected dateDeselected cellTap inlineEventSelected dayViewEventSelected navigatedToDate navigatingToDateStarted viewModeChanged',
);
describedBy(RadCalendar, 'selectedDates selectedDateRange locale eventsViewMode eventSource', {
  displayedDate: date,
  selectedDate: date,
  minDate: date,
  maxDate: date,
  selectionMode: plain('Single'),
});
defineProperties(RadCalendar, { viewMode: plain('Month') }, (view, _name, newValue, oldValue) => {
  view.reload();
  emit(view, 'viewModeChanged', { oldValue, newValue });
});
unhonouredProperties(
  RadCalendar,
  'RadCalendar',
  'monthViewStyle weekViewStyle dayViewStyle yearViewStyle monthNamesViewStyle',
);
