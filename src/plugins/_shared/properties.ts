/** Declares a plugin view's properties in a line each. Markup gives strings, which each kind converts. */
import { Color, CssProperty, type Observable, Property, Style, type ViewBase } from '@nativescript/core';
import { fieldsOf } from './members.ts';

export interface Kind {
  defaultValue?: unknown;
  valueConverter?(text: string): unknown;
  equalityComparer?(a: never, b: never): boolean;
}

export const plain = (defaultValue?: unknown): Kind => ({ defaultValue });
export const flag = (defaultValue = false): Kind => ({
  defaultValue,
  valueConverter: (text) => text.trim().toLowerCase() === 'true',
});
export const amount = (defaultValue?: number | null): Kind => ({ defaultValue, valueConverter: parseFloat });
export const colour: Kind = {
  valueConverter: (text) => (text ? new Color(text) : undefined),
  equalityComparer: Color.equals,
};

type Class<View> = { prototype: View };
type Listener<View> = (view: View, name: string, value: unknown, old: unknown) => void;
type Declared<Name extends string> = Record<`${Name}Property`, Property<ViewBase, unknown>>;

/** `changed` is called for every change, whether or not the view has an element yet. */
export function defineProperties<View extends ViewBase, Name extends string>(
  type: Class<View>,
  kinds: Record<Name, Kind>,
  changed?: Listener<View>,
): Declared<Name> {
  const declared = Object.entries<Kind>(kinds).map(([name, kind]) => {
    const property = new Property<View, unknown>({
      ...(kind as object),
      name,
      valueChanged: (view, old, value) => changed?.(view, name, value, old),
    });
    property.register(type);
    return [`${name}Property`, property];
  });
  return Object.fromEntries(declared) as Declared<Name>;
}

/** Every view shares Style, so each name is declared once, whichever plugin asks first. */
const styleProperties = new Map<string, CssProperty<Style, unknown>>();

function styleProperty(name: string, kind: Kind): CssProperty<Style, unknown> {
  if (!styleProperties.has(name)) {
    const cssName = name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);
    styleProperties.set(name, new CssProperty({ ...(kind as object), name, cssName }));
    styleProperties.get(name)!.register(Style);
  }
  return styleProperties.get(name)!;
}

/** Properties that a stylesheet can set too. `paint` is called once the view has an element, and for every change after. */
export function defineStyles<View extends ViewBase>(
  type: Class<View>,
  kinds: Record<string, Kind>,
  paint: (view: View) => void,
): void {
  for (const [name, kind] of Object.entries(kinds)) {
    Object.defineProperties(type.prototype, {
      [name]: {
        configurable: true,
        get(this: View): unknown {
          return fieldsOf(this.style)[name];
        },
        set(this: View, value: unknown) {
          fieldsOf(this.style)[name] = value;
        },
      },
      [styleProperty(name, kind).setNative]: {
        configurable: true,
        value(this: View) {
          paint(this);
        },
      },
    });
  }
}

/** Core binds markup's attributes as handlers only for events that the class names. */
export function defineEvents(type: object, names: string): void {
  for (const name of names.split(' ')) Object.assign(type, { [`${name}Event`]: name });
}

export function emit(object: Observable, eventName: string, details?: object): void {
  object.notify({ eventName, object, ...details });
}
