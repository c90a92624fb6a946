/** Makes the control that edits one property, out of core's views. */
import {
  Label,
  SegmentedBar,
  SegmentedBarItem,
  Slider,
  Switch,
  TextField,
  TextView,
  type View,
} from '@nativescript/core';
import { elementOf } from '../../platform/ui/core/view/element.ts';
import { formatDate } from '../_shared/date-pattern.ts';
import { unhonoured } from '../_shared/unhonoured.ts';
import { arrayOf } from '../_shared/items.ts';
import { DropDown } from '../nativescript-drop-down/index.ts';
import { CustomPropertyEditor, type EntityProperty } from './parts.ts';

const KEYBOARDS: Record<string, string> = {
  Email: 'email',
  Phone: 'phone',
  Number: 'integer',
  Decimal: 'number',
};
const INPUT_TYPES: Record<string, string> = { DatePicker: 'date', TimePicker: 'time', Stepper: 'number' };
const PATTERNS: Record<string, string> = { DatePicker: 'yyyy-MM-dd', TimePicker: 'HH:mm' };

/** A list, a text with commas, a Map, an object of labels, or a list with the names of its key and its label. */
function choicesOf(provider: unknown): [value: unknown, label: string][] {
  if (typeof provider === 'string') return choicesOf(provider.split(',').map((each) => each.trim()));
  if (provider instanceof Map) return [...provider];
  const {
    items = provider,
    key = 'key',
    label = 'label',
  } = (provider ?? {}) as { items?: unknown; key?: string; label?: string };
  if (items && !('length' in (items as object))) return Object.entries(items as object);
  return arrayOf<Record<string, string>>(items).map((item) =>
    typeof item === 'object' ? [item[key], item[label]] : [item, String(item)],
  );
}

/** A Date, a count of milliseconds, or a Date's JSON. */
function isInstant(value: unknown): value is Date | number | string {
  return value instanceof Date || typeof value === 'number' || /^\d{4}-\d\d-\d\dT/.test(String(value));
}

export function editorTypeOf({ editor, valueCandidate: value }: EntityProperty): string {
  if (editor?.type) return editor.type;
  if (value instanceof Date) return 'DatePicker';
  return typeof value === 'boolean' ? 'Switch' : typeof value === 'number' ? 'Decimal' : 'Text';
}

/** What was typed, as the kind of value that the source had. */
export function typedValue(text: string, old: unknown, type: string): unknown {
  if (PATTERNS[type] && isInstant(old)) {
    if (!text) return null;
    const [day, time] = formatDate(new Date(old), 'yyyy-MM-dd HH:mm').split(' ');
    const date = new Date(type === 'DatePicker' ? `${text}T${time}` : `${day}T${text}`);
    return old instanceof Date ? date : typeof old === 'number' ? date.getTime() : date.toJSON();
  }
  const isNumber =
    typeof old === 'number' || (typeof old !== 'string' && /^(Number|Decimal|Stepper)$/.test(type));
  if (!isNumber) return text;
  return text.trim() === '' || Number.isNaN(Number(text)) ? null : Number(text);
}

/** `edited` hears of each change, and whether the user is done with it. */
export function createEditor(
  property: EntityProperty,
  edited: (value: unknown, isDone: boolean) => void,
): View {
  const { valueCandidate: value, editor, hintText: hint = '', valuesProvider } = property;
  const type = editorTypeOf(property);
  const { minimum, maximum, step } = editor?.params ?? {};
  const following = (view: object, name: string, read = (shown: unknown) => shown): View => {
    (view as View).on(`${name}Change`, () => edited(read((view as View).get(name)), true));
    return view as View;
  };
  if (editor instanceof CustomPropertyEditor)
    unhonoured("A data form's custom editor", 'A text field is shown in its place.');
  if (type === 'Label') return Object.assign(new Label(), { text: String(value ?? '') });
  if (type === 'Switch')
    return following(
      Object.assign(new Switch(), { checked: !!value, horizontalAlignment: 'left' }),
      'checked',
    );
  if (type === 'Slider')
    return following(
      Object.assign(new Slider(), { minValue: minimum ?? 0, maxValue: maximum ?? 100, value: Number(value) }),
      'value',
    );
  if (/^(Picker|List|SegmentedEditor)$/.test(type) || (type === 'AutoCompleteInline' && valuesProvider)) {
    const choices = choicesOf(valuesProvider);
    const selectedIndex = choices.findIndex(([each]) => String(each) === String(value));
    const view =
      type === 'SegmentedEditor'
        ? Object.assign(new SegmentedBar(), {
            items: choices.map(([, title]) => Object.assign(new SegmentedBarItem(), { title })),
            selectedIndex,
          })
        : Object.assign(new DropDown(), {
            items: choices.map(([, label]) => label),
            hint,
            selectedIndex: selectedIndex < 0 ? null : selectedIndex,
          });
    return following(view, 'selectedIndex', (index) => choices[index as number]?.[0]);
  }

  const field = type === 'MultilineText' ? new TextView() : new TextField();
  Object.assign(field, {
    text:
      PATTERNS[type] && isInstant(value) ? formatDate(new Date(value), PATTERNS[type]) : String(value ?? ''),
    hint,
    secure: type === 'Password',
  });
  if (KEYBOARDS[type]) field.set('keyboardType', KEYBOARDS[type]);
  if (INPUT_TYPES[type])
    field.on('loaded', () =>
      Object.assign(elementOf(field)!, {
        type: INPUT_TYPES[type],
        min: minimum ?? '',
        max: maximum ?? '',
        step: step ?? '',
      }),
    );
  const read = (): unknown => typedValue(field.text, value, type);
  field.on('textChange', () => edited(read(), false));
  field.on('blur', () => edited(read(), true));
  return field;
}
