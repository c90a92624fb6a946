/** The web implementation of nativescript-ui-dataform. */
import {
  CSSType,
  type EventData,
  Label,
  Observable,
  type PropertyChangeData,
  ScrollView,
  StackLayout,
  type View,
} from '@nativescript/core';
import { absentApi } from '../../platform/absent/api.ts';
import { IS_IOS_LOOK } from '../../platform/look/look.ts';
import { describedBy, PartOwner } from '../_shared/parts.ts';
import { defineEvents, defineProperties, emit, flag, plain } from '../_shared/properties.ts';
import { type Metadata, parsed, propertyOf } from './metadata.ts';
import { EntityProperty, NonEmptyValidator, PropertyGroup, type PropertyValidator } from './parts.ts';
import { Row, styleLabel, visibleIf } from './row.ts';

export * from './parts.ts';

/** Dates are compared by their time. */
const isSame = (a: unknown, b: unknown): boolean => a?.valueOf() === b?.valueOf();

function detailsOf(entityProperty: EntityProperty): object {
  return {
    entityProperty,
    propertyName: entityProperty.name,
    editor: absentApi("A data form's native editor"),
  };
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
  private mustRead = true;
  /** The parts that the form made itself, from the metadata or the source, by name. The app may change them too. */
  readonly _made = {
    properties: new Map<string, EntityProperty>(),
    groups: new Map<string, PropertyGroup>(),
  };
  private readonly rows = new Map<EntityProperty, Row>();
  private readonly titles = new Map<PropertyGroup, Label>();
  private readonly list = new StackLayout();

  constructor() {
    super();
    this.showInner(Object.assign(new ScrollView(), { content: this.list }));
  }

  get editedObject(): string {
    return JSON.stringify(Object.fromEntries([...this.rows.keys()].map(({ name, value }) => [name, value])));
  }

  getPropertyByName(name: string): EntityProperty | undefined {
    return [...this.described().keys()].find((property) => property.name === name);
  }

  getGroupByName(name: string): PropertyGroup | undefined {
    return [...this.listOf<PropertyGroup>(this.groups), ...this.described().values()].find(
      (group) => group?.name === name,
    );
  }

  override reload(): void {
    this.mustRead = true;
    super.reload();
  }

  override onUnloaded(): void {
    super.onUnloaded();
    if (this.values instanceof Observable) this.values.off('propertyChange', this.follow, this);
  }

  async validateAll(): Promise<boolean> {
    return (await Promise.all([...this.rows.keys()].map((property) => this.validate(property)))).every(
      Boolean,
    );
  }

  async validateAndCommitAll(): Promise<boolean> {
    const isValid = await this.validateAll();
    if (isValid) this.commitAll();
    return isValid;
  }

  commitAll(): void {
    for (const property of this.rows.keys()) if (!this.faultOf(property)) this.commit(property);
  }

  hasValidationErrors(): boolean {
    void this.validateAll();
    return [...this.rows.keys()].some(({ isValid }) => isValid === false);
  }

  notifyValidated(name: string, isValid: boolean): void {
    const property = this.getPropertyByName(name);
    if (property)
      this.showFault(property, isValid ? undefined : (property.errorMessage ?? 'This is not valid.'));
  }

  protected rebuild(): void {
    if (this.values instanceof Observable) this.values.off('propertyChange', this.follow, this);
    if (this.mustRead) this.values = parsed(this.source);
    if (this.values instanceof Observable) this.values.on('propertyChange', this.follow, this);
    const described = this.source ? this.described() : new Map<EntityProperty, PropertyGroup | undefined>();
    for (const property of this.rows.keys()) if (!described.has(property)) this.rows.delete(property);
    const ordered = [...described.keys()].sort((a, b) => (a.index ?? Infinity) - (b.index ?? Infinity) || 0);
    const views = [...new Set(described.values())].flatMap((group): View[] => [
      ...(group ? [this.titleOf(group)] : []),
      ...ordered
        .filter((property) => described.get(property) === group)
        .map((property) => this.rowOf(property, group)),
    ]);
    this.mustRead = false;
    const { list } = this;
    if (
      views.length === list.getChildrenCount() &&
      views.every((view, index) => list.getChildAt(index) === view)
    )
      return;
    list.removeChildren();
    for (const view of views) list.addChild(view);
  }

  private follow(event: EventData): void {
    const { propertyName, value } = event as PropertyChangeData;
    for (const [property, row] of this.rows) {
      if (property.name !== propertyName || property.value === value) continue;
      row.take(value);
      this.redraw();
    }
  }

  /** Every property, each with its group: those of the markup, then of the metadata, then of the source alone. */
  private described(): Map<EntityProperty, PropertyGroup | undefined> {
    const all = new Map<EntityProperty, PropertyGroup | undefined>();
    const groups = this.listOf<PropertyGroup>(this.groups);
    for (const property of this.listOf<EntityProperty>(this.properties)) all.set(property, undefined);
    for (const group of groups)
      for (const property of this.listOf<EntityProperty>(group.properties)) all.set(property, group);
    const source = parsed(this.source);
    const names = Object.keys(source).filter(
      (name) => !name.startsWith('_') && typeof source[name] !== 'function',
    );
    const { properties, groups: madeGroups } = this._made;
    for (const annotation of [
      ...(parsed(this.metadata).propertyAnnotations ?? []),
      ...names.map((name) => ({ name, groupName: '' })),
    ]) {
      const { name = '', groupName } = annotation;
      if ([...all.keys()].some((each) => each.name === name)) continue;
      if (!properties.has(name)) properties.set(name, propertyOf(annotation));
      if (groupName && !madeGroups.has(groupName))
        madeGroups.set(groupName, Object.assign(new PropertyGroup(), { name: groupName }));
      const group = groupName
        ? (groups.find((each) => each.name === groupName) ?? madeGroups.get(groupName))
        : undefined;
      all.set(this.adopt(properties.get(name)!), this.adopt(group));
    }
    return all;
  }

  private titleOf(group: PropertyGroup): View {
    let title = this.titles.get(group);
    if (!title) {
      this.titles.set(
        group,
        (title = Object.assign(new Label(), { fontWeight: 'bold', padding: '16 16 4' })),
      );
      title.on('tap', () => {
        if (!group.collapsible) return;
        group.collapsed = !group.collapsed;
        emit(this, group.collapsed ? 'groupCollapsed' : 'groupExpanded', { groupName: group.name });
      });
      this.offerNative('groupUpdate', {
        groupName: group.name,
        group: absentApi("A data form's native group"),
      });
    }
    styleLabel(title, group.name, this.adopt(group.titleStyle));
    return Object.assign(title, { visibility: visibleIf(!group.hidden && !group.titleHidden) });
  }

  private rowOf(property: EntityProperty, group?: PropertyGroup): Row {
    // Only iOS tells of an editor's setting up and of its focus.
    const tellOnIos = (eventName: string): unknown =>
      IS_IOS_LOOK && this.offerNative(eventName, detailsOf(property));
    const known = this.rows.get(property);
    const row =
      known ??
      new Row(
        property,
        (candidate, isDone) => void this.edit(property, candidate, isDone),
        (hasFocus) => tellOnIos(hasFocus ? 'editorSelected' : 'editorDeselected'),
      );
    this.rows.set(property, row);
    const { values } = this;
    if (!known || this.mustRead)
      row.take(values instanceof Observable ? values.get(property.name) : values[property.name]);
    this.adopt(this.adopt(property.editor)?.propertyEditorStyle);
    const isNew = row.update(
      !group?.hidden && !group?.collapsed,
      this.isReadOnly || !!parsed(this.metadata).isReadOnly,
    );
    if (!known) tellOnIos('editorSetup');
    if (isNew && !property.hidden) this.offerNative('editorUpdate', detailsOf(property));
    return row;
  }

  private async edit(property: EntityProperty, candidate: unknown, isDone: boolean): Promise<void> {
    const metadata = parsed(this.metadata);
    const isDue = (mode = 'Immediate'): boolean =>
      /^immediate$/i.test(mode) || (isDone && /^onlostfocus$/i.test(mode));
    if (!isSame(candidate, property.valueCandidate))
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
    const praise = [property, ...this.listOf<PropertyValidator>(property.validators)].find(
      (each) => each.successMessage,
    );
    this.rows.get(property)?.say(text ?? praise?.successMessage, !text);
  }

  private commit(property: EntityProperty): void {
    const { name, converter, valueCandidate } = property;
    const value = converter ? converter.convertTo(valueCandidate) : valueCandidate;
    if (isSame(value, property.value) || this.tell('propertyCommit', property) === false) return;
    property.value = value;
    if (this.values instanceof Observable) this.values.set(name, value);
    else this.values[name] = value;
    this.tell('propertyCommitted', property);
  }

  /** These events' handlers style native views, which here are stubs. One that fails must not take the form with it. */
  private offerNative(eventName: string, details: object): void {
    try {
      emit(this, eventName, details);
    } catch (error) {
      reportError(error);
    }
  }

  private tell(eventName: string, property: EntityProperty): unknown {
    const event = { eventName, object: this, ...detailsOf(property), returnValue: true };
    this.notify(event);
    return event.returnValue;
  }
}
CSSType('RadDataForm')(RadDataForm);

defineEvents(
  RadDataForm,
  'editorSelected editorDeselected propertyEdited propertyValidate propertyValidated editorSetup editorUpdate groupUpdate propertyCommit propertyCommitted groupExpanded groupCollapsed',
);
describedBy(RadDataForm, 'properties groups commitMode validationMode', {
  isReadOnly: flag(),
});
defineProperties(RadDataForm, { source: plain(), metadata: plain() }, (form, name) => {
  if (name === 'metadata') for (const made of Object.values(form._made)) made.clear();
  form.reload();
});
