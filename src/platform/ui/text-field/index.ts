/** TextField: one line of editable text. */
import { secureProperty, TextFieldBase } from '@nativescript/core/ui/text-field/text-field-common';
import { createElement } from '../../../engine/dom.ts';
import { tabStops } from '../../../engine/focus-scope.ts';
import { fontExtent, textWidth } from '../../../engine/text/font-metrics.ts';
import { IS_IOS_LOOK } from '../../look/look.ts';
import { SCALE } from '../../platform/screen/index.ts';
import type { EditableTextBase } from '../editable-text-base/index.ts';
import { isReturnKey } from '../editable-text-base/return-key.ts';

export * from '@nativescript/core/ui/text-field/text-field-common';

const CARET_WIDTH_DIP = 2;

const TextFieldCommon = TextFieldBase as unknown as new () => EditableTextBase &
  Pick<TextFieldBase, 'secure' | 'closeOnReturn'>;

function fieldAfter(input: HTMLElement): HTMLElement | undefined {
  const stops = tabStops(document.body);
  return stops
    .slice(stops.indexOf(input) + 1)
    .find((stop) => stop.matches(':read-write:not(.ns-untouchable, .ns-untouchable *)'));
}

export class TextField extends TextFieldCommon {
  declare nativeViewProtected: HTMLInputElement;

  override createNativeView(): HTMLElement {
    const input = createElement('input', 'ns-view');
    input.addEventListener('keydown', (event) => {
      if (!isReturnKey(event)) return;
      this.takeText();
      const next = !IS_IOS_LOOK && this.returnKeyType === 'next' ? fieldAfter(input) : undefined;
      if (this.closeOnReturn && !next) input.blur();
      this.notify({ eventName: TextFieldBase.returnPressEvent, object: this });
      // A handler may have put the focus in a TextView, which this key would then break.
      if (document.activeElement !== input || next) event.preventDefault();
      if (document.activeElement === input) next?.focus();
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
