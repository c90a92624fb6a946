/** The web implementation of nativescript-ui-dataform. */
import { CSSType, Label, Observable, ScrollView, StackLayout, type View } from '@nativescript/core';
import { toColor } from '../_shared/colors.ts';
import { describedBy, PartOwner } from '../_shared/parts.ts';
import { defineEvents, emit, flag } from '../_shared/properties.ts';
import { createEditor } from './editors.ts';
import {
  EntityProperty,
  NonEmptyValidator,
  PropertyEditor,
  type PropertyEditorStyle,
  PropertyGroup,
  type PropertyValidator,
  VALIDATORS,
} from './parts.ts';

export * from './parts.ts';

type Annotation = Partial<Omit<EntityProperty, 'editor' | 'validators'>> & {
  editor?: string;
  editorParams?: object;
  groupName?: string;
  ignore?: boolean;
  validators?: { name: string; params?: object }[];
};
type Metadata = Partial<Pick<RadDataForm, 'isReadOnly' | 'commitMode' | 'validationMode'>> & {
  propertyAnnotations?: Annotation[];
};

function parsed<Value>(value: Value | string | undefined): Partial<Value> {
  return (typeof value === 'string' ? JSON.parse(value) : (value ?? {})) as Partial<Value>;
}

function propertyOf({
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

function labelOf(text: string, style: PropertyEditorStyle | undefined, more: object): Label {
  const own = {
    color: toColor(style?.labelTextColor),
    fontSize: style?.labelTextSize,
    backgroundColor: toColor(style?.fillColor),
  };
  return Object.assign(
    new Label(),
    { text, textWrap: true },
    more,
    Object.fromEntries(Object.entries(own).filter(([, value]) => value)),
  );
}

export class RadDataForm extends PartOwner {
  declare source?: Record<string, unknown> | string;
  declare metadata?: Metadata | string;
  declare properties?: unknown;
  declare groups?: unknown;
  declare isReadOnly: boolean;
  declare commitMode?: string;
  declare validationMode?: string;
  private values: Record<string, unknown> = {};
  private shownGroups: PropertyGroup[] = [];
  /** Each property, with the label that tells what is wrong with it. */
  private readonly fields = new Map<EntityProperty, Label>();

  get editedObject(): string {
    return JSON.stringify(
      Object.fromEntries([...this.fields.keys()].map(({ name, value }) => [name, value])),
    );
  }

  getPropertyByName(name: string): EntityProperty | undefined {
    return [...this.fields.keys(), ...this.declared().keys()].find((property) => property.name === name);
  }

  getGroupByName(name: string): PropertyGroup | undefined {
    return [...this.shownGroups, ...this.listOf<PropertyGroup>(this.groups)].find(
      (group) => group.name === name,
    );
  }

  async validateAll(): Promise<boolean> {
    return (await Promise.all([...this.fields.keys()].map((property) => this.validate(property)))).every(
      Boolean,
    );
  }

  async validateAndCommitAll(): Promise<boolean> {
    const isValid = await this.validateAll();
    if (isValid) this.commitAll();
    return isValid;
  }

  commitAll(): void {
    for (const property of this.fields.keys()) if (!this.faultOf(property)) this.commit(property);
  }

  hasValidationErrors(): boolean {
    void this.validateAll();
    return [...this.fields.keys()].some(({ isValid }) => isValid === false);
  }

  notifyValidated(name: string, isValid: boolean): void {
    const property = this.getPropertyByName(name);
    if (property)
      this.showFault(property, isValid ? undefined : (property.errorMessage ?? 'This is not valid.'));
  }

  protected rebuild(): void {
    const source = (this.values = parsed(this.source));
    const declared = this.declared();
    const names = Object.keys(source).filter(
      (name) => !name.startsWith('_') && typeof source[name] !== 'function',
    );
    // An Observable may keep its values behind accessors, so a declared property need not be among its keys.
    for (const name of names)
      if (![...declared.keys()].some((each) => each.name === name))
        declared.set(Object.assign(new EntityProperty(), { name }), undefined);
    const groups = new Map([...new Set(declared.values())].map((group) => [group, [] as EntityProperty[]]));
    for (const [property, group] of [...declared].sort(
      ([a], [b]) => (a.index ?? Infinity) - (b.index ?? Infinity) || 0,
    ))
      groups.get(group)!.push(property);
    this.shownGroups = [...groups.keys()].filter((group) => !!group);
    this.fields.clear();
    const list = new StackLayout();
    for (const [group, properties] of this.source ? groups : []) {
      const rows = properties.map((property) => this.rowOf(property));
      if (group?.hidden) continue;
      if (group && !group.titleHidden) list.addChild(this.titleOf(group));
      for (const row of rows) if (row && !group?.collapsed) list.addChild(row);
    }
    this.showInner(Object.assign(new ScrollView(), { content: list }));
  }

  /** The properties that markup or metadata describes, each with its group. */
  private declared(): Map<EntityProperty, PropertyGroup | undefined> {
    const declared = new Map<EntityProperty, PropertyGroup | undefined>();
    for (const property of this.listOf<EntityProperty>(this.properties)) declared.set(property, undefined);
    for (const group of this.listOf<PropertyGroup>(this.groups))
      for (const property of this.listOf<EntityProperty>(group.properties)) declared.set(property, group);
    const groups = [...this.listOf<PropertyGroup>(this.groups), ...this.shownGroups];
    for (const annotation of parsed(this.metadata).propertyAnnotations ?? []) {
      const name = annotation.groupName;
      if (name && !groups.some((group) => group.name === name))
        groups.push(this.adopt(Object.assign(new PropertyGroup(), { name })));
      if (![...declared.keys()].some((each) => each.name === annotation.name))
        declared.set(
          propertyOf(annotation),
          groups.find((group) => group.name === name),
        );
    }
    return declared;
  }

  private titleOf(group: PropertyGroup): View {
    const title = labelOf(group.name, group.titleStyle, { fontWeight: 'bold', padding: '16 16 4' });
    if (group.collapsible)
      title.on('tap', () => {
        group.collapsed = !group.collapsed;
        emit(this, group.collapsed ? 'groupCollapsed' : 'groupExpanded', { groupName: group.name });
      });
    return title;
  }

  private rowOf(property: EntityProperty): View | undefined {
    const {
      name,
      converter,
      displayName = name.replace(/[A-Z]/g, ' $&').replace(/^./, (first: string) => first.toUpperCase()),
    } = this.adopt(property);
    const style = this.adopt(property.editor)?.propertyEditorStyle;
    const value = this.values instanceof Observable ? this.values.get(name) : this.values[name];
    const fault = labelOf('', undefined, {
      color: '#d32f2f',
      fontSize: 12,
      visibility: 'collapse',
      accessibilityLiveRegion: 'polite',
    });
    property.value = value;
    property.valueCandidate = converter ? converter.convertFrom(value) : value;
    this.fields.set(property, fault);
    if (property.hidden) return undefined;
    const editor = createEditor(property, (candidate, isDone) => void this.edit(property, candidate, isDone));
    Object.assign(editor, {
      accessibilityLabel: displayName,
      isEnabled: !(property.readOnly || this.isReadOnly || parsed(this.metadata).isReadOnly),
    });
    const row = Object.assign(new StackLayout(), { padding: '8 16' });
    for (const view of [!style?.labelHidden && labelOf(displayName, style, { fontSize: 13 }), editor, fault])
      if (view) row.addChild(view);
    return row;
  }

  private async edit(property: EntityProperty, candidate: unknown, isDone: boolean): Promise<void> {
    const metadata = parsed(this.metadata);
    const isDue = (mode = 'Immediate'): boolean =>
      /^immediate$/i.test(mode) || (isDone && /^onlostfocus$/i.test(mode));
    if (candidate !== property.valueCandidate)
      this.tell('propertyEdited', Object.assign(property, { valueCandidate: candidate }));
    const commits = isDue(this.commitMode ?? metadata.commitMode);
    if (!commits && !isDue(this.validationMode ?? metadata.validationMode)) return;
    const verdict = this.validate(property);
    if ((verdict instanceof Promise ? await verdict : verdict) && commits) this.commit(property);
  }

  private faultOf(property: EntityProperty): string | undefined {
    const validators = [
      ...(property.required ? [new NonEmptyValidator()] : []),
      ...this.listOf<PropertyValidator>(property.validators),
    ];
    const failed = validators.find((each) => !each.validate(property.valueCandidate, property.name));
    return failed && (failed.errorMessage ?? failed.fault);
  }

  /** The app's own handler may answer with a promise. */
  private validate(property: EntityProperty): boolean | Promise<boolean> {
    const finish = (isAccepted: unknown): boolean => {
      this.showFault(
        property,
        this.faultOf(property) ?? (isAccepted ? undefined : (property.errorMessage ?? 'This is not valid.')),
      );
      this.tell('propertyValidated', property);
      return property.isValid!;
    };
    const answer = this.tell('propertyValidate', property) as boolean | Promise<boolean>;
    return typeof answer === 'object' ? Promise.resolve(answer).then(finish) : finish(answer);
  }

  private showFault(property: EntityProperty, text?: string): void {
    property.isValid = !text;
    Object.assign(this.fields.get(property) ?? {}, { text, visibility: text ? 'visible' : 'collapse' });
  }

  private commit(property: EntityProperty): void {
    const { name, converter, valueCandidate } = property;
    const value = converter ? converter.convertTo(valueCandidate) : valueCandidate;
    if (value === property.value || this.tell('propertyCommit', property) === false) return;
    property.value = value;
    if (this.values instanceof Observable) this.values.set(name, value);
    else this.values[name] = value;
    this.tell('propertyCommitted', property);
  }

  private tell(eventName: string, entityProperty: EntityProperty): unknown {
    const event = {
      eventName,
      object: this,
      entityProperty,
      propertyName: entityProperty.name,
      returnValue: true,
    };
    this.notify(event);
    return event.returnValue;
  }
}
CSSType('RadDataForm')(RadDataForm);

defineEvents(
  RadDataForm,
  'editorSelected editorDeselected propertyEdited propertyValidate propertyValidated editorSetup editorUpdate groupUpdate propertyCommit propertyCommitted groupExpanded groupCollapsed',
);
describedBy(RadDataForm, 'source metadata properties groups commitMode validationMode', {
  isReadOnly: flag(),
});
