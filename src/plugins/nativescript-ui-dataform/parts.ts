/** What describes a form: its properties, their editors and validators, and their groups. */
import { named } from '../_shared/enums.ts';
import { describedBy, Part } from '../_shared/parts.ts';
import { amount, flag } from '../_shared/properties.ts';
import { unhonouredProperties } from '../_shared/unhonoured.ts';

export const DataFormCommitMode = named('Immediate OnLostFocus Manual');
export const DataFormValidationMode = DataFormCommitMode;

export const AutoCompleteDisplayMode = named('Tokens Plain');
export const DataFormLabelPosition = named('Left Top');
export const DataFormFontStyle = named('Normal Bold Italic BoldItalic');
export const DataFormEditorType = named(
  'Text MultilineText Email Password Phone Decimal Number Switch Label Stepper Slider SegmentedEditor DatePicker TimePicker Picker List AutoCompleteInline',
);

export class PropertyEditorParams extends Part {
  declare minimum?: number;
  declare maximum?: number;
  declare step?: number;
}

export class PropertyEditorStyle extends Part {
  declare labelHidden?: boolean;
  declare labelTextColor?: string;
  declare labelTextSize?: number;
  declare labelFontName?: string;
  declare labelFontStyle?: string;
  declare fillColor?: string;
}

export class GroupTitleStyle extends PropertyEditorStyle {}
export class DataFormLayout extends Part {}
export class DataFormStackLayout extends DataFormLayout {}
export class DataFormGridLayout extends DataFormLayout {}

export class PropertyEditor extends Part {
  declare type?: string;
  declare params?: PropertyEditorParams;
  declare propertyEditorStyle?: PropertyEditorStyle;
}

export class CustomPropertyEditor extends PropertyEditor {}

export class EntityProperty extends Part {
  declare name: string;
  declare displayName?: string;
  declare index?: number;
  declare hidden: boolean;
  declare readOnly: boolean;
  declare required: boolean;
  declare hintText?: string;
  declare editor?: PropertyEditor;
  declare validators?: unknown;
  declare valuesProvider?: unknown;
  declare converter?: Record<'convertFrom' | 'convertTo', (value: unknown) => unknown>;
  errorMessage?: string;
  successMessage?: string;
  isValid?: boolean;
  value: unknown;
  valueCandidate: unknown;
}

export class PropertyGroup extends Part {
  declare name: string;
  declare hidden: boolean;
  declare titleHidden: boolean;
  declare collapsible: boolean;
  declare collapsed: boolean;
  declare titleStyle?: GroupTitleStyle;
  declare properties?: unknown;
}

export class PropertyValidator extends Part {
  errorMessage?: string;
  successMessage?: string;
  /** What is said when the app gives no message. */
  readonly fault: string = 'This is not valid.';

  validate(_value: unknown, _propertyName?: string): boolean {
    return true;
  }
}

type Limits = Partial<Record<'length' | 'minimum' | 'maximum', number>> & { regEx?: string };

function validator(
  fault: string,
  isValid: (text: string, limits: Limits) => boolean,
): typeof PropertyValidator {
  return class extends PropertyValidator {
    override readonly fault = fault;

    override validate(value: unknown): boolean {
      return isValid(String(value ?? ''), this as Limits);
    }
  };
}

export class NonEmptyValidator extends validator('This cannot be empty.', (text) => text !== '') {}
export class MinimumLengthValidator extends validator(
  'This is too short.',
  (text, { length = 0 }) => text.length >= length,
) {}
export class MaximumLengthValidator extends validator(
  'This is too long.',
  (text, { length = Infinity }) => text.length <= length,
) {}
export class RangeValidator extends validator(
  'This is out of range.',
  (text, { minimum = -Infinity, maximum = Infinity }) => Number(text) >= minimum && Number(text) <= maximum,
) {}
export class EmailValidator extends validator('This is not an email address.', (text) =>
  /^[^\s@]+@[^\s@]+\.[^\s@]+$/.test(text),
) {}
export class PhoneValidator extends validator('This is not a phone number.', (text) =>
  /^\+?[\d\s().-]{3,}$/.test(text),
) {}
export class RegExValidator extends validator('This is not valid.', (text, { regEx = '.*' }) =>
  new RegExp(`^(?:${regEx})$`).test(text),
) {}
export class IsTrueValidator extends validator('This must be switched on.', (text) => text === 'true') {}
export { PropertyValidator as LengthValidator };

/** By the names that JSON metadata gives them. */
export const VALIDATORS: Record<string, typeof PropertyValidator> = {
  NonEmpty: NonEmptyValidator,
  MinimumLength: MinimumLengthValidator,
  MaximumLength: MaximumLengthValidator,
  Range: RangeValidator,
  Email: EmailValidator,
  Mail: EmailValidator,
  Phone: PhoneValidator,
  RegEx: RegExValidator,
  IsTrue: IsTrueValidator,
};

describedBy(PropertyEditorParams, '', { minimum: amount(), maximum: amount(), step: amount() });
describedBy(PropertyEditorStyle, 'labelTextColor labelFontName labelFontStyle fillColor', {
  labelHidden: flag(),
  labelTextSize: amount(),
});
describedBy(PropertyEditor, 'type params propertyEditorStyle');
describedBy(EntityProperty, 'name displayName hintText editor validators valuesProvider converter', {
  index: amount(),
  hidden: flag(),
  readOnly: flag(),
  required: flag(),
});
describedBy(PropertyGroup, 'name properties titleStyle', {
  hidden: flag(),
  titleHidden: flag(),
  collapsible: flag(),
  collapsed: flag(),
});
unhonouredProperties(
  PropertyEditorStyle,
  'PropertyEditorStyle',
  'strokeColor separatorColor labelPosition labelWidth labelHorizontalOffset labelVerticalOffset editorHorizontalOffset editorVerticalOffset',
);
unhonouredProperties(EntityProperty, 'EntityProperty', 'columnIndex imageResource');
