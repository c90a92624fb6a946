/** One property's label, editor and message. It is changed in place, so that what the user is typing stays. */
import { Label, StackLayout, type View } from '@nativescript/core';
import { toColor } from '../_shared/colors.ts';
import { arrayOf } from '../_shared/items.ts';
import { createEditor, editorTypeOf } from './editors.ts';
import type { EntityProperty, PropertyEditorStyle } from './parts.ts';

export function styleLabel(label: Label, text: string, style: PropertyEditorStyle | undefined): void {
  const own = {
    color: toColor(style?.labelTextColor),
    fontSize: style?.labelTextSize,
    backgroundColor: toColor(style?.fillColor),
    fontFamily: style?.labelFontName,
    fontWeight: /bold/i.test(style?.labelFontStyle ?? '') && 'bold',
    fontStyle: /italic/i.test(style?.labelFontStyle ?? '') && 'italic',
  };
  Object.assign(
    label,
    { text, textWrap: true },
    Object.fromEntries(Object.entries(own).filter(([, value]) => value)),
  );
}

export const visibleIf = (isShown: unknown): 'visible' | 'collapse' => (isShown ? 'visible' : 'collapse');

export class Row extends StackLayout {
  private readonly label = Object.assign(new Label(), { fontSize: 13 });
  private readonly message = Object.assign(new Label(), {
    fontSize: 12,
    textWrap: true,
    accessibilityLiveRegion: 'polite',
  });
  private editor?: View;
  /** What the editor was made from. */
  private recipe: unknown[] = [];

  constructor(
    private readonly property: EntityProperty,
    private readonly edited: (value: unknown, isDone: boolean) => void,
    private readonly focused: (hasFocus: boolean) => void,
  ) {
    super();
    this.padding = '8 16';
    this.addChild(this.label);
    this.addChild(this.message);
    this.say('', true);
  }

  /** Shows the source's value, in place of anything that was typed. */
  take(value: unknown): void {
    const { property } = this;
    property.value = value;
    property.valueCandidate = property.converter ? property.converter.convertFrom(value) : value;
    this.recipe = [];
  }

  /** Gives whether it made an editor. */
  update(isShown: boolean, isReadOnly: boolean): boolean {
    const { property } = this;
    const { name, editor, hintText, valuesProvider } = property;
    const displayName =
      property.displayName ?? name.replace(/[A-Z]/g, ' $&').replace(/^./, (first) => first.toUpperCase());
    const { minimum, maximum, step } = editor?.params ?? {};
    const choices = typeof valuesProvider === 'object' ? arrayOf(valuesProvider) : [];
    const recipe = [
      editor?.type ?? this.recipe[0] ?? editorTypeOf(property),
      hintText,
      minimum,
      maximum,
      step,
      valuesProvider,
      ...choices,
    ];
    const isNew =
      recipe.length !== this.recipe.length || recipe.some((part, index) => part !== this.recipe[index]);
    if (isNew) {
      if (this.editor) this.removeChild(this.editor);
      this.insertChild((this.editor = createEditor(property, this.edited)), 1);
      for (const event of ['focus', 'blur']) this.editor.on(event, () => this.focused(event === 'focus'));
    }
    this.recipe = recipe;
    styleLabel(this.label, displayName, editor?.propertyEditorStyle);
    this.label.visibility = visibleIf(!editor?.propertyEditorStyle?.labelHidden);
    Object.assign(this.editor!, {
      accessibilityLabel: displayName,
      isEnabled: !(isReadOnly || property.readOnly),
    });
    this.visibility = visibleIf(isShown && !property.hidden);
    return isNew;
  }

  say(text: string | undefined, isGood: boolean): void {
    Object.assign(this.message, { text, color: isGood ? '#2e7d32' : '#d32f2f', visibility: visibleIf(text) });
  }
}
