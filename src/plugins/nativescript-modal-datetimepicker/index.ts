/** The web implementation of nativescript-modal-datetimepicker: core's pickers in a dialog. */
import { DatePicker, TimePicker, type View } from '@nativescript/core';
import { showViewDialog } from '../_shared/panel/view-dialog.ts';
import { unhonouredOptions } from '../_shared/unhonoured.ts';

type Time = { hour: number; minute: number };

interface Options {
  title?: string;
  doneLabel?: string;
  cancelLabel?: string;
  startingDate?: Date;
  minDate?: Date;
  maxDate?: Date;
  startingHour?: number;
  startingMinute?: number;
  minTime?: Time;
  maxTime?: Time;
}

export class ModalDatetimepicker {
  private shown?: { close(isDone: boolean): void };

  /** Undefined if the user cancels. */
  async pickDate(options: Options = {}): Promise<{ day: number; month: number; year: number } | undefined> {
    const picker = new DatePicker();
    if (options.minDate) picker.minDate = options.minDate;
    if (options.maxDate) picker.maxDate = options.maxDate;
    picker.date = options.startingDate ?? new Date();
    return (await this.ask(picker, options))
      ? { day: picker.day, month: picker.month, year: picker.year }
      : undefined;
  }

  async pickTime(options: Options = {}): Promise<Time | undefined> {
    const {
      startingHour = new Date().getHours(),
      startingMinute = new Date().getMinutes(),
      minTime,
      maxTime,
    } = options;
    const picker = Object.assign(new TimePicker(), { hour: startingHour, minute: startingMinute });
    if (!(await this.ask(picker, options))) return undefined;
    const minutesOf = ({ hour, minute }: Time): number => hour * 60 + minute;
    const { hour, minute } =
      minTime && minutesOf(picker) < minutesOf(minTime)
        ? minTime
        : maxTime && minutesOf(picker) > minutesOf(maxTime)
          ? maxTime
          : picker;
    return { hour, minute };
  }

  close(): void {
    this.shown?.close(false);
  }

  private ask(content: View, options: Options): Promise<boolean> {
    const { title, doneLabel = 'OK', cancelLabel = 'Cancel' } = options;
    unhonouredOptions(
      'ModalDatetimepicker',
      options,
      'theme overlayAlpha buttonCancelLabelColor buttonDoneLabelColor',
    );
    return (this.shown = showViewDialog({
      title,
      content,
      buttons: [
        [cancelLabel, false],
        [doneLabel, true],
      ],
      dismissed: false,
    })).answered;
  }
}
