/** The web member of the plugin's time field. */
import { TimePickerFieldBase } from '@nativescript/datetimepicker/ui/time-picker-field.common';
import { openByKeys } from './keys.ts';

export class TimePickerField extends TimePickerFieldBase {
  override initNativeView(): void {
    super.initNativeView();
    openByKeys(this);
  }
}
