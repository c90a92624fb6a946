/** The web member of nativescript-masked-text-field, whose own shared file keeps the text to its mask. */
import { MaskedTextFieldBase, textProperty } from 'nativescript-masked-text-field/masked-text-field-common';

export { maskProperty, textProperty } from 'nativescript-masked-text-field/masked-text-field-common';

export class MaskedTextField extends MaskedTextFieldBase {
  declare nativeViewProtected: HTMLInputElement;

  override createNativeView(): HTMLElement {
    const field = super.createNativeView() as HTMLInputElement;
    // Before core's own listener, which would take the text as it was typed.
    field.addEventListener('input', (event) => this.edited(event as InputEvent), true);
    return field;
  }

  [textProperty.setNative](text: string): void {
    this._setNativeText(text);
  }

  override _setNativeText(text?: unknown): void {
    this.nativeViewProtected.value = typeof text === 'string' ? text : (this.text ?? '');
  }

  /** What follows the caret is as it was, so the change lies before it. */
  private edited(event: InputEvent): void {
    if (!this.get('mask')) return void textProperty.nativeValueChange(this, this.nativeViewProtected.value);
    event.stopImmediatePropagation();
    const field = this.nativeViewProtected;
    const [old, { value }] = [this.text ?? '', field];
    const caret = field.selectionEnd ?? value.length;
    const oldEnd = Math.max(old.length - (value.length - caret), 0);
    let start = 0;
    while (start < Math.min(caret - (event.data?.length ?? 0), oldEnd) && old[start] === value[start])
      start++;
    const place = this._updateMaskedText(start, oldEnd - start, value.slice(start, caret), caret === start);
    field.setSelectionRange(place, place);
  }
}
