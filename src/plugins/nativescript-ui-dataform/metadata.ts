/** Reads a form's JSON metadata into the parts that markup would describe. */
import { EntityProperty, PropertyEditor, VALIDATORS } from './parts.ts';

export type Annotation = Partial<Omit<EntityProperty, 'editor' | 'validators'>> & {
  editor?: string;
  editorParams?: object;
  groupName?: string;
  ignore?: boolean;
  validators?: { name: string; params?: object }[];
};

export interface Metadata {
  isReadOnly?: boolean;
  commitMode?: string;
  validationMode?: string;
  propertyAnnotations?: Annotation[];
}

/** The source and the metadata may each be JSON's text. */
export function parsed<Value>(value: Value | string | undefined): Partial<Value> {
  return (typeof value === 'string' ? JSON.parse(value) : (value ?? {})) as Partial<Value>;
}

export function propertyOf({
  editor: type,
  editorParams: params,
  validators = [],
  ignore,
  ...rest
}: Annotation): EntityProperty {
  return Object.assign(new EntityProperty(), { hidden: !!ignore }, rest, {
    editor: Object.assign(new PropertyEditor(), { type, params }),
    validators: validators.flatMap(({ name, params: limits }) => {
      const Validator = VALIDATORS[name.replace(/Validator$/, '')];
      return Validator ? Object.assign(new Validator(), limits) : [];
    }),
  });
}
