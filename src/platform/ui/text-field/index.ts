/** TextField: one line of editable text. */
import { secureProperty, TextFieldBase } from '@nativescript/core/ui/text-field/text-field-common';
import { createElement } from '../../../engine/dom.ts';
import { fontExtent, textWidth } from '../../../engine/text/font-metrics.ts';
import { SCALE } from '../../platform/screen/index.ts';
import type { EditableTextBase } from '../editable-text-base/index.ts';
import { isReturnKey } from '../editable-text-base/return-key.ts';

export * from '@nativescript/core/ui/text-field/text-field-common';

const CARET_WIDTH_DIP = 2;

const TextFieldCommon = TextFieldBase as unknown as new () => EditableTextBase &
  Pick<TextFieldBase, 'secure' | 'closeOnReturn'>;

export class TextField extends TextFieldCommon {
  declare nativeViewProtected: HTMLInputElement;

  override createNativeView(): HTMLElement {
    const input = createElement('input', 'ns-view');
    input.addEventListener('keydown', (event) => {
      if (!isReturnKey(event)) return;
      this.takeText();
      if (this.closeOnReturn) input.blur();
      this.notify({ eventName: TextFieldBase.returnPressEvent, object: this });
    });
    return input;
  }

  override onMeasure(widthSpec: number, heightSpec: number): void {
    const { font } = this;
    const { value, placeholder } = this.nativeViewProtected;
    const text = (this.secure ? '•'.repeat(value.length) : value) || placeholder;
    const width = textWidth(text, font, this.letterSpacingPx());
    const { ascent, descent } = fontExtent(font);
    this._setContentSize(
      (width + CARET_WIDTH_DIP) * SCALE,
      (ascent + descent) * SCALE,
      widthSpec,
      heightSpec,
    );
  }

  [secureProperty.setNative](isSecure: boolean): void {
    this.nativeViewProtected.type = isSecure ? 'password' : 'text';
    this.requestLayout();
  }
}
