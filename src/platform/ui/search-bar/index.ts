/** SearchBar: a real search input, with a button that clears it. */
import { Color } from '@nativescript/core/color';
import * as common from '@nativescript/core/ui/search-bar/search-bar-common';
import { colorProperty, fontInternalProperty } from '@nativescript/core/ui/styling/style-properties';
import { createElement } from '../../../engine/dom.ts';
import { DRAWS_ANDROID, IS_IOS_LOOK } from '../../look/look.ts';
import { pixels } from '../core/view/box.ts';
import { isEnabledProperty } from '../core/view/index.ts';
import { isReturnKey } from '../editable-text-base/return-key.ts';
import { tint } from '../styling/control-colors.ts';
import { fontCss } from '../styling/font.ts';
import './search-bar.css';

export * from '@nativescript/core/ui/search-bar/search-bar-common';

const WIDTH_DIP = 200;
const HEIGHT_DIP = DRAWS_ANDROID ? 48 : 56;
const FONT_DIP = DRAWS_ANDROID ? 18 : IS_IOS_LOOK ? 17 : 16;

export class SearchBar extends common.SearchBarBase {
  declare nativeViewProtected: HTMLElement;
  private isSubmitted = false;

  private get input(): HTMLInputElement | undefined {
    return this.nativeViewProtected?.querySelector('input') ?? undefined;
  }

  override createNativeView(): HTMLElement {
    const input = Object.assign(createElement('input', ''), {
      type: 'search',
      enterKeyHint: 'search',
      placeholder: '',
      ariaLabel: 'Search',
    });
    const clear = Object.assign(createElement('button', ''), { ariaLabel: 'Clear' });
    const takeText = (): void => {
      common.textProperty.nativeValueChange(this, input.value);
      this.onQueryChanged();
    };
    input.addEventListener('input', takeText);
    input.addEventListener('keydown', (event) => isReturnKey(event) && this.submit(input));
    clear.addEventListener('click', () => {
      input.value = '';
      input.focus();
      takeText();
    });

    const bar = Object.assign(createElement('div', 'ns-view ns-search-bar'), { role: 'search' });
    bar.appendChild(createElement('div', 'ns-search-field')).append(input, clear);
    return bar;
  }

  private onQueryChanged(): void {
    this.isSubmitted = false;
    if (!this.input?.value) this.notify({ eventName: SearchBar.clearEvent, object: this });
  }

  /** iOS disables the key while there is no text. Android passes over a blank query, and one that it has just sent. */
  private submit(input: HTMLInputElement): void {
    if (IS_IOS_LOOK ? !input.value : !input.value.trim() || this.isSubmitted) return;
    this.isSubmitted = true;
    if (IS_IOS_LOOK) input.blur();
    this.notify({ eventName: SearchBar.submitEvent, object: this });
  }

  override onMeasure(widthSpec: number, heightSpec: number): void {
    this._setContentSize(pixels(WIDTH_DIP), pixels(HEIGHT_DIP), widthSpec, heightSpec);
  }

  override focus(): boolean {
    this.input?.focus();
    return !!this.input && document.activeElement === this.input;
  }

  dismissSoftInput(): void {
    this.input?.blur();
  }

  [common.textProperty.setNative](text: unknown): void {
    if (this.input!.value === String(text ?? '')) return;
    this.input!.value = String(text ?? '');
    // iOS tells only of the user's edits.
    if (!IS_IOS_LOOK) this.onQueryChanged();
  }

  [common.hintProperty.setNative](hint: unknown): void {
    this.input!.placeholder = String(hint ?? '');
  }

  [isEnabledProperty.setNative](isEnabled: boolean): void {
    this.input!.disabled = !isEnabled;
  }

  [fontInternalProperty.setNative](): void {
    this.input!.style.font = fontCss(this.style.fontInternal, { size: FONT_DIP });
  }

  [colorProperty.setNative](color: Color | undefined): void {
    tint(this, 'query', color);
  }

  [common.textFieldBackgroundColorProperty.setNative](color: Color | undefined): void {
    tint(this, 'field', color);
  }

  [common.textFieldHintColorProperty.setNative](color: Color | undefined): void {
    tint(this, 'hint', color);
  }

  [common.clearButtonColorProperty.setNative](color: Color | string | undefined): void {
    tint(this, 'clear', typeof color === 'string' ? new Color(color) : color);
  }
}
