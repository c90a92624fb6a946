/** The one way in which an option, a property or a method that is not honoured says so: once, by name, when it is used. */
import { reportAbsent } from '../../platform/absent/report.ts';
import { addMembers, fieldsOf } from './members.ts';

/** `name` reads as a subject, such as `Carousel.bounce` or `A Google map's style`. */
export function unhonoured(name: string, instead = 'It has no effect.'): void {
  reportAbsent(name, instead);
}

/** Switching off what the web does not do asks for nothing. */
function isAsking(value: unknown): boolean {
  return !!value && value !== 'false' && value !== '0' && !(Array.isArray(value) && value.length === 0);
}

/** `names` has spaces between them, and may reach into an option, as `ios.cornerRadius` does. */
export function unhonouredOptions(call: string, options: object | null | undefined, names: string): void {
  for (const name of names.split(' ')) {
    const value = name.split('.').reduce<unknown>((holder, key) => holder && fieldsOf(holder)[key], options);
    if (isAsking(value)) unhonoured(`The option "${name}" of ${call}`);
  }
}

/** Each keeps what it is given, so that the app and its bindings can read it back. */
export function unhonouredProperties(type: { prototype: object }, owner: string, names: string): void {
  for (const name of names.split(' ')) {
    const values = new WeakMap<object, unknown>();
    addMembers(type, {
      get [name](): unknown {
        return values.get(this);
      },
      set [name](value: unknown) {
        values.set(this, value);
        if (isAsking(value)) unhonoured(`${owner}.${name}`);
      },
    });
  }
}

export function unhonouredMethods(
  type: { prototype: object },
  owner: string,
  names: string,
  result: () => unknown = () => undefined,
): void {
  for (const name of names.split(' '))
    addMembers(type, { [name]: () => (unhonoured(`${owner}.${name}`, 'The call does nothing.'), result()) });
}
