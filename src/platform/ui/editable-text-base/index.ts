/** The base of TextField and TextView: a real `input` or `textarea`, kept in step with `text`. */
import type { Color, CoreTypes } from '@nativescript/core';
import * as common from '@nativescript/core/ui/editable-text-base/editable-text-base-common';
import { setAttribute } from '../../../engine/dom.ts';
import { reportAbsent } from '../../absent/report.ts';
import { IS_IOS_SAFARI } from '../../platform/device/index.ts';
import { colorCss } from '../styling/css-values.ts';
import { fontCss } from '../styling/font.ts';
import { DRAWS_ANDROID, DRAWS_IOS, IS_IOS_LOOK } from '../../look/look.ts';
import { type TextBase, type TextDefaults, textProperty } from '../text-base/index.ts';
import { filterKeys, limitComposed } from './key-filter.ts';
import './editable-text.css';

export * from '@nativescript/core/ui/editable-text-base/editable-text-base-common';

const DEFAULTS: TextDefaults = DRAWS_ANDROID
  ? { size: 18, paddingX: 4, paddingY: 10, paddingBottom: 11 }
  : IS_IOS_LOOK
    ? { size: 17, paddingY: DRAWS_IOS ? 1 : 2 }
    : { size: 16, paddingX: 4, paddingY: 12 };
/** A phone's pads have no `/` or `:` for a date, and an iPhone's no minus. Those get the whole keyboard. */
const INPUT_MODES: Record<string, string | undefined> = {
  phone: 'tel',
  number: IS_IOS_SAFARI ? undefined : 'decimal',
  decimal: 'decimal',
  integer: 'numeric',
  url: 'url',
  email: 'email',
};
const AUTOFILL_TOKENS: Record<string, string> = {
  username: 'username',
  password: 'current-password',
  newUsername: 'username',
  newPassword: 'new-password',
  oneTimeCode: 'one-time-code',
  phone: 'tel',
  postalCode: 'postal-code',
  creditCardNumber: 'cc-number',
  none: 'off',
};

/** Core's class extends the web's TextBase at run time, which its typings cannot know. */
const EditableTextCommon = common.EditableTextBase as unknown as new () => TextBase &
  Pick<
    common.EditableTextBase,
    | 'hint'
    | 'editable'
    | 'updateTextTrigger'
    | 'maxLength'
    | 'keyboardType'
    | 'returnKeyType'
    | 'valueFormatter'
  >;

export abstract class EditableTextBase extends EditableTextCommon {
  [nativeSetter: symbol]: NativeSetter;
  declare nativeViewProtected: HTMLInputElement | HTMLTextAreaElement;
  /** While an input method is at work: the text that it began with. */
  private beforeComposing?: string;

  override get textDefaults(): TextDefaults {
    return DEFAULTS;
  }

  protected get font(): string {
    return fontCss(this.style.fontInternal, this.textDefaults);
  }

  override initNativeView(): void {
    super.initNativeView();
    const field = this.nativeViewProtected;
    field.classList.add('ns-field');
    field.addEventListener('beforeinput', (event) =>
      filterKeys(event as InputEvent, String(this.keyboardType)),
    );
    field.addEventListener('input', (event) =>
      (event as InputEvent).isComposing ? this.takeEdit() : this.takeEdit(this.valueFormatter),
    );
    field.addEventListener('compositionstart', () => (this.beforeComposing = field.value));
    field.addEventListener('compositionend', () => {
      const text = this.typed!;
      this.beforeComposing = undefined;
      if (field.value !== text) field.value = text;
      this.takeEdit(this.valueFormatter);
    });
    field.addEventListener('focus', () => this.notify({ eventName: 'focus', object: this }));
    field.addEventListener('blur', () => {
      this.takeText();
      this.notify({ eventName: 'blur', object: this });
    });
    this.onTextChanged();
  }

  dismissSoftInput(): void {
    this.nativeViewProtected?.blur();
  }

  setSelection(start: number, end = start): void {
    this.nativeViewProtected?.setSelectionRange(start, end);
  }

  /** The element's text, within the field's limits. */
  private get typed(): string | undefined {
    const text = this.nativeViewProtected?.value;
    return text === undefined || this.beforeComposing === undefined
      ? text
      : limitComposed(this.beforeComposing, text, String(this.keyboardType), this.maxLength);
  }

  private takeEdit(format?: (text: string) => string): void {
    const field = this.nativeViewProtected;
    const text = format ? String(format.call(this, field.value) ?? '') : field.value;
    if (field.value !== text) field.value = text;
    if (this.updateTextTrigger === 'textChanged') this.takeText();
  }

  /** Shows `formattedText`, as far as the element can. */
  protected drawSpans(): void {
    reportAbsent(
      `formattedText in this ${this.typeName}`,
      'Its text is shown plain. Spans are drawn in a Label, and in a TextView that has them before it is shown.',
    );
    this.nativeViewProtected.value = this.textOfSpans;
  }

  /** Reports what the user typed. */
  protected takeText(): void {
    const { typed } = this;
    if (typed === undefined || typed === String(this.text ?? '')) return;
    textProperty.nativeValueChange(this, typed);
    this.requestLayout();
  }

  [textProperty.setNative](): void {
    const text = String(this.text ?? '');
    // Writing the same text would move the caret, and end an input method's composition.
    if (this.typed !== text) {
      this.beforeComposing = undefined;
      this.nativeViewProtected.value = text;
    }
    this.requestLayout();
  }

  protected override onTextChanged(): void {
    const field = this.nativeViewProtected;
    // Once the user has edited the text, the spans no longer describe it.
    if (this.formattedText && this.text === this.textOfSpans) this.drawSpans();
    field.style.font = this.font;
    this.padForFonts([{ font: this.font }]);
    field.style.letterSpacing = `${this.letterSpacingPx()}px`;
    if (IS_IOS_LOOK) field.style.textTransform = this.style.textTransform;
    super.onTextChanged();
  }

  override _redrawNativeBackground(value: unknown): void {
    super._redrawNativeBackground(value);
    this.nativeViewProtected.classList.toggle('ns-own-shape', !this.style.backgroundInternal.isEmpty());
  }

  [common.hintProperty.setNative](hint: string | undefined): void {
    setAttribute(this.nativeViewProtected, 'placeholder', hint);
    this.requestLayout();
  }

  [common.placeholderColorProperty.setNative](color: Color | undefined): void {
    this.nativeViewProtected.style.setProperty('--ns-hint', colorCss(color));
  }

  [common.editableProperty.setNative](isEditable: boolean): void {
    this.nativeViewProtected.readOnly = !isEditable;
  }

  [common.maxLengthProperty.setNative](length: number): void {
    setAttribute(this.nativeViewProtected, 'maxlength', Number.isFinite(length) ? length : undefined);
  }

  [common.keyboardTypeProperty.setNative](type: CoreTypes.KeyboardInputType): void {
    setAttribute(this.nativeViewProtected, 'inputmode', INPUT_MODES[type]);
  }

  [common.returnKeyTypeProperty.setNative](type: CoreTypes.ReturnKeyButtonType): void {
    setAttribute(this.nativeViewProtected, 'enterkeyhint', type);
  }

  [common.autocapitalizationTypeProperty.setNative](type: CoreTypes.AutocapitalizationInputType): void {
    setAttribute(this.nativeViewProtected, 'autocapitalize', type === 'allcharacters' ? 'characters' : type);
  }

  [common.autocorrectProperty.setNative](corrects: boolean | undefined): void {
    setAttribute(this.nativeViewProtected, 'spellcheck', corrects);
    setAttribute(
      this.nativeViewProtected,
      'autocorrect',
      corrects === undefined ? undefined : corrects ? 'on' : 'off',
    );
  }

  [common.autofillTypeProperty.setNative](type: string): void {
    setAttribute(this.nativeViewProtected, 'autocomplete', AUTOFILL_TOKENS[type] ?? type);
  }
}
