/** android.view.inputmethod.InputMethodManager. A browser shows its keyboard while a field has the focus. */
import { dismissSoftInput } from '../../../../platform/utils/index.ts';
import { NativeObject } from '../../../_shared/object.ts';
import { provide } from '../../../_shared/registry.ts';

export class InputMethodManager extends NativeObject {
  static readonly HIDE_IMPLICIT_ONLY = 1;
  static readonly HIDE_NOT_ALWAYS = 2;
  static readonly SHOW_IMPLICIT = 1;
  static readonly SHOW_FORCED = 2;

  hideSoftInputFromWindow = (): boolean => (dismissSoftInput(), true);
  showSoftInput = (view: { requestFocus(): boolean }): boolean => view.requestFocus();
}

provide({ 'android.view.inputmethod.InputMethodManager': InputMethodManager });
