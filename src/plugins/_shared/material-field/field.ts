/** Makes a text field or a text view Material's. An `input` can hold nothing, so its frame and notes lie beside it. */
import type { Color } from '@nativescript/core';
import { createElement, setAttribute } from '../../../engine/dom.ts';
import { pixels, px } from '../../../platform/ui/core/view/box.ts';
import type { EditableTextBase } from '../../../platform/ui/editable-text-base/index.ts';
import { colorCss } from '../../../platform/ui/styling/css-values.ts';
import type { TextDefaults } from '../../../platform/ui/text-base/index.ts';
import type { Box } from '../../../platform/ui/core/view/box.ts';
import { amount, colour, defineProperties, defineStyles, flag, plain } from '../properties.ts';
import { unhonouredProperties } from '../unhonoured.ts';
import './field.css';

/** The room for the label above the text, and for the notes below the frame. */
const LABEL_DIP = 14;
const NOTES_DIP = 20;

type FieldClass = new () => EditableTextBase;

export function materialField(Base: FieldClass): FieldClass {
  class MaterialField extends Base {
    declare variant?: string;
    declare floating: boolean;
    declare helper?: string;
    declare error?: string;
    declare counterMaxLength?: number;
    declare strokeColor?: Color;
    declare strokeInactiveColor?: Color;
    declare strokeDisabledColor?: Color;
    declare floatingColor?: Color;
    declare floatingInactiveColor?: Color;
    declare errorColor?: Color;
    declare helperColor?: Color;
    private frame?: HTMLElement;

    private get labelRoom(): number {
      return this.floating && this.hint ? pixels(LABEL_DIP) : 0;
    }

    private get notesRoom(): number {
      return this.helper || this.error || this.counterMaxLength ? pixels(NOTES_DIP) : 0;
    }

    override get textDefaults(): TextDefaults {
      return {
        size: 16,
        paddingX: this.variant === 'none' || this.variant === 'underline' ? 0 : 14,
        paddingY: 11,
      };
    }

    override _insets(): Box {
      const box = super._insets();
      return { ...box, top: box.top + this.labelRoom, bottom: box.bottom + this.notesRoom };
    }

    override onLayout(left: number, top: number, right: number, bottom: number): void {
      super.onLayout(left, top, right, bottom);
      this.nativeViewProtected.style.paddingTop = px(this.effectivePaddingTop + this.labelRoom);
      this.nativeViewProtected.style.paddingBottom = px(this.effectivePaddingBottom + this.notesRoom);
      this.drawFrame(bottom - top - this.notesRoom);
    }

    override onUnloaded(): void {
      super.onUnloaded();
      this.frame?.remove();
    }

    override onLoaded(): void {
      super.onLoaded();
      if (this.frame) this.nativeViewProtected.after(this.frame);
    }

    private drawFrame(height: number): void {
      const field = this.nativeViewProtected;
      const frame = (this.frame ??= createElement('div', 'ns-field-frame'));
      const count = this.counterMaxLength ? `${field.value.length}/${this.counterMaxLength}` : '';
      const notes = [this.labelRoom ? this.hint : '', this.error || this.helper, count];
      frame.replaceChildren(
        ...notes.map((textContent) => Object.assign(createElement('span', ''), { textContent })),
      );
      frame.ariaHidden = 'true';
      frame.dataset.variant = this.variant ?? 'filled';
      Object.assign(frame.style, {
        left: field.style.left || '0',
        top: field.style.top || '0',
        width: field.style.width,
        height: px(height),
      });
      const colors = {
        stroke: this.strokeColor,
        'idle-stroke': this.strokeInactiveColor,
        'disabled-stroke': this.strokeDisabledColor,
        label: this.floatingColor,
        'idle-label': this.floatingInactiveColor,
        error: this.errorColor,
        helper: this.helperColor,
      };
      for (const [part, color] of Object.entries(colors))
        frame.style.setProperty(`--ns-${part}`, colorCss(color));
      frame.style.setProperty('--inset', px(this.effectivePaddingLeft));
      field.classList.add('ns-material-field');
      field.classList.toggle('ns-floats', this.labelRoom > 0);
      setAttribute(field, 'aria-invalid', this.error ? true : undefined);
      setAttribute(field, 'aria-description', notes[1]);
      field.after(frame);
    }

    requestFocus(): void {
      this.focus();
    }

    clearFocus(): void {
      this.nativeViewProtected?.blur();
    }

    blur(): void {
      this.clearFocus();
    }
  }

  const redraw = (view: MaterialField): void => view.requestLayout();
  defineProperties(
    MaterialField,
    { floating: flag(true), helper: plain(), error: plain(), counterMaxLength: amount() },
    redraw,
  );
  defineStyles(
    MaterialField,
    {
      variant: plain(),
      strokeColor: colour,
      strokeInactiveColor: colour,
      strokeDisabledColor: colour,
      floatingColor: colour,
      floatingInactiveColor: colour,
      errorColor: colour,
      helperColor: colour,
    },
    redraw,
  );
  unhonouredProperties(MaterialField, "Material's TextField", 'digits buttonColor');
  return MaterialField;
}
