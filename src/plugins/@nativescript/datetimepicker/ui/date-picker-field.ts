/** The web member of the plugin's date field. */
import { DatePickerFieldBase } from '@nativescript/datetimepicker/ui/date-picker-field.common';
import { openByKeys } from './keys.ts';

export class DatePickerField extends DatePickerFieldBase {
  override initNativeView(): void {
    super.initNativeView();
    openByKeys(this);
  }
}
