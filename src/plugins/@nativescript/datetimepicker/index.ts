/** The web implementation of @nativescript/datetimepicker: core's pickers in a dialog. Its fields are the plugin's own. */
import { DateTimePickerStyleBase } from '@nativescript/datetimepicker/common';
import { unhonoured, unhonouredOptions } from '../../_shared/unhonoured.ts';
import { ModalDatetimepicker } from '../../nativescript-modal-datetimepicker/index.ts';

export { DateTimePickerFields } from '@nativescript/datetimepicker/ui/date-time-picker-fields';
export {
  clearTime,
  dateComparer,
  getDateNow,
  getDateToday,
} from '@nativescript/datetimepicker/utils/date-utils';
export { DatePickerField } from './ui/date-picker-field.ts';
export { TimePickerField } from './ui/time-picker-field.ts';
export { LocalizationUtils } from './utils/localization-utils.ts';

type Options = Partial<
  Record<'date' | 'time' | 'minDate' | 'maxDate', Date> &
    Record<'title' | 'okButtonText' | 'cancelButtonText', string>
> & { timeInterval?: number };

const picker = new ModalDatetimepicker();

function labelsOf(options: Options, style: object = {}): object {
  unhonouredOptions('DateTimePicker', options, 'firstWeekday');
  if (Object.values(style ?? {}).some(Boolean)) unhonoured("The style of DateTimePicker's dialog");
  return { title: options.title, doneLabel: options.okButtonText, cancelLabel: options.cancelButtonText };
}

/** Each gives null if the user cancels. */
export const DateTimePicker = {
  async pickDate(options: Options, style?: object): Promise<Date | null> {
    const { date, minDate, maxDate } = options;
    const picked = await picker.pickDate({
      ...labelsOf(options, style),
      startingDate: date,
      minDate,
      maxDate,
    });
    // The time of day stays.
    const day = date ? new Date(date) : new Date(0, 0);
    return picked ? new Date(day.setFullYear(picked.year, picked.month - 1, picked.day)) : null;
  },

  async pickTime(options: Options, style?: object): Promise<Date | null> {
    const time = new Date(options.time ?? Date.now());
    const picked = await picker.pickTime({
      ...labelsOf(options, style),
      startingHour: time.getHours(),
      startingMinute: time.getMinutes(),
    });
    if (!picked) return null;
    const minute = picked.minute - (picked.minute % (options.timeInterval || 1));
    return new Date(time.setHours(picked.hour, minute, 0, 0));
  },

  close: (): void => picker.close(),
};

export class DateTimePickerStyle extends DateTimePickerStyleBase {}
