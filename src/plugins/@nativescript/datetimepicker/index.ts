/** The web implementation of @nativescript/datetimepicker: core's pickers in a dialog, and fields that open one. */
import { CSSType, GridLayout, TextField } from '@nativescript/core';
import { elementOf } from '../../../platform/ui/core/view/element.ts';
import { formatDate } from '../../_shared/date-pattern.ts';
import { defineEvents, defineProperties, emit, plain } from '../../_shared/properties.ts';
import { ModalDatetimepicker } from '../../nativescript-modal-datetimepicker/index.ts';

type Options = Partial<
  Record<'date' | 'time' | 'minDate' | 'maxDate', Date> &
    Record<'title' | 'okButtonText' | 'cancelButtonText', string>
>;

const picker = new ModalDatetimepicker();
const labelsOf = ({ title, okButtonText, cancelButtonText }: Options): object => ({
  title,
  doneLabel: okButtonText,
  cancelLabel: cancelButtonText,
});

/** Each gives null if the user cancels. */
export const DateTimePicker = {
  async pickDate(options: Options): Promise<Date | null> {
    const picked = await picker.pickDate({
      ...labelsOf(options),
      startingDate: options.date,
      minDate: options.minDate,
      maxDate: options.maxDate,
    });
    return picked ? new Date(picked.year, picked.month - 1, picked.day) : null;
  },

  async pickTime(options: Options): Promise<Date | null> {
    const time = new Date(options.time ?? Date.now());
    const picked = await picker.pickTime({
      ...labelsOf(options),
      startingHour: time.getHours(),
      startingMinute: time.getMinutes(),
    });
    return picked ? new Date(time.setHours(picked.hour, picked.minute, 0, 0)) : null;
  },

  close: (): void => picker.close(),
};

export class DateTimePickerStyle {
  static create = (): DateTimePickerStyle => new DateTimePickerStyle();
}

abstract class PickerField extends TextField {
  protected abstract readonly kind: 'date' | 'time';

  override initNativeView(): void {
    super.initNativeView();
    this.editable = false;
    elementOf(this)!.onclick = () => this.open();
    elementOf(this)!.onkeydown = ({ key }) => (key === 'Enter' || key === ' ' ? this.open() : undefined);
  }

  async open(): Promise<void> {
    const { kind } = this;
    const [title, okButtonText, cancelButtonText, minDate, maxDate, start] = [
      'pickerTitle',
      'pickerOkText',
      'pickerCancelText',
      'minDate',
      'maxDate',
      kind === 'date' ? 'pickerDefaultDate' : 'pickerDefaultTime',
    ].map((name) => this.get(name));
    emit(this, `${kind}PickerOpened`);
    const picked = await DateTimePicker[kind === 'date' ? 'pickDate' : 'pickTime']({
      title,
      okButtonText,
      cancelButtonText,
      minDate,
      maxDate,
      [kind]: this.get(kind) ?? start,
    });
    if (picked) this.set(kind, picked);
    emit(this, `${kind}PickerClosed`);
  }

  updateText(): void {
    const [value, pattern] = [this.get(this.kind), this.get(`${this.kind}Format`)] as [Date?, string?];
    this.text = !value
      ? ''
      : pattern
        ? formatDate(value, pattern)
        : value.toLocaleString(
            undefined,
            this.kind === 'date' ? { dateStyle: 'medium' } : { timeStyle: 'short' },
          );
  }
}

export class DatePickerField extends PickerField {
  protected readonly kind = 'date';
}

export class TimePickerField extends PickerField {
  protected readonly kind = 'time';
}

export class DateTimePickerFields extends GridLayout {
  declare date?: Date;
  readonly dateField = new DatePickerField();
  readonly timeField = Object.assign(new TimePickerField(), { col: 1 });

  constructor() {
    super();
    this.set('columns', '*, *');
    for (const field of [this.dateField, this.timeField]) this.addChild(field);
    this.timeField.on('timeChange', () => (this.date = this.timeField.get('time') as Date));
    this.dateField.on('dateChange', () => {
      const day = this.dateField.get('date') as Date | undefined;
      if (day && day !== this.date)
        this.date = new Date(
          new Date(day).setHours(this.date?.getHours() ?? 0, this.date?.getMinutes() ?? 0),
        );
    });
  }
}
for (const [name, type] of Object.entries({ DatePickerField, TimePickerField, DateTimePickerFields }))
  CSSType(name)(type);

const date = { valueConverter: (text: string) => new Date(text) };
const time = { valueConverter: (text: string) => new Date(`${new Date().toDateString()} ${text}`) };
const TO_DATE_FIELD: Record<string, string> = {
  date: 'date',
  dateFormat: 'dateFormat',
  hintDate: 'hint',
  minDate: 'minDate',
  maxDate: 'maxDate',
};
const TO_TIME_FIELD: Record<string, string> = { date: 'time', timeFormat: 'timeFormat', hintTime: 'hint' };

defineEvents(PickerField, 'datePickerOpened datePickerClosed timePickerOpened timePickerClosed');
defineProperties(
  DatePickerField,
  { date, minDate: date, maxDate: date, pickerDefaultDate: date, dateFormat: plain() },
  (view) => view.updateText(),
);
defineProperties(TimePickerField, { time, pickerDefaultTime: time, timeFormat: plain() }, (view) =>
  view.updateText(),
);
defineProperties(
  DateTimePickerFields,
  {
    date,
    minDate: date,
    maxDate: date,
    dateFormat: plain(),
    timeFormat: plain(),
    hintDate: plain(),
    hintTime: plain(),
  },
  (view, name, value) => {
    if (TO_DATE_FIELD[name]) view.dateField.set(TO_DATE_FIELD[name], value);
    if (TO_TIME_FIELD[name]) view.timeField.set(TO_TIME_FIELD[name], value);
  },
);
