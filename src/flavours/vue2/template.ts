/** What a compiled Vue 2 template calls on. */
import { type PropertyChangeData, ViewBase } from '@nativescript/core';

export interface Template {
  render?: object;
  staticRenderFns?: object[];
  functional?: boolean;
}

type Condition = (row: object) => unknown;

const conditions = new Map<string, Condition>();

/** `ofRows` has the `if` of each `<v-template>`, by its text. */
export function prepare(template: Template, ofRows: Record<string, Condition>): Template {
  for (const [text, condition] of Object.entries(ofRows)) conditions.set(text, condition);
  Object.assign(template.render!, { _withStripped: true });
  return template;
}

export function compiledCondition(text: string | undefined): Condition | undefined {
  return text ? conditions.get(text) : () => false;
}

/** Where `with (scope)` would find a name. */
export function ownerOf(scope: object, name: string): object {
  return name in scope || !(name in globalThis) ? scope : globalThis;
}

/** The compiler knows only core's views; for any other, `v-model` would store the event and not its value. */
export function modelValue(given: unknown): unknown {
  const event = given as Partial<PropertyChangeData> | undefined;
  return event?.object instanceof ViewBase && event.eventName?.endsWith('Change') ? event.value : given;
}
