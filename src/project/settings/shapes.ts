/** Checks of a setting's value. Each gives what is wrong with it, or undefined. */
import { closest } from 'fastest-levenshtein';

/** `path` names the value in a message, as `urls.pages[0]`. */
export type Shape = (value: unknown, path: string) => string | undefined;
export type Shapes<T> = Record<keyof Required<T>, Shape>;

function mustBe(wanted: string, isRight: (value: unknown) => boolean): Shape {
  return (value, path) =>
    isRight(value) ? undefined : `"${path}" is ${JSON.stringify(value) ?? typeof value}. Make it ${wanted}.`;
}

const anyObject = mustBe(
  'an object',
  (value) => !!value && typeof value === 'object' && !Array.isArray(value),
);
const anyList = mustBe('a list', Array.isArray);

export const string = mustBe('a string', (value) => typeof value === 'string');
export const webAddress = mustBe(
  'an address that starts with https:// or http://',
  (value) => typeof value === 'string' && /^https?:\/\//.test(value) && URL.canParse(value),
);
export const number = mustBe('a number', Number.isFinite);
export const boolean = mustBe('true or false', (value) => typeof value === 'boolean');

export function oneOf(...choices: unknown[]): Shape {
  return mustBe(choices.map((choice) => JSON.stringify(choice)).join(' or '), (value) =>
    choices.includes(value),
  );
}

/** A value that fits none is judged by the last. */
export function either(...shapes: Shape[]): Shape {
  return (value, path) => {
    const faults = shapes.map((shape) => shape(value, path));
    return faults.includes(undefined) ? undefined : faults.at(-1);
  };
}

export function listOf(item: Shape): Shape {
  return (value, path) =>
    anyList(value, path) ??
    (value as unknown[]).map((each, index) => item(each, `${path}[${index}]`)).find(Boolean);
}

/** An object with any keys. */
export function mapOf(item: Shape): Shape {
  return (value, path) =>
    anyObject(value, path) ??
    Object.entries(value as object)
      .map(([key, each]) => item(each, `${path}.${key}`))
      .find(Boolean);
}

/** An object with these keys, each optional. */
export function fields(shapes: Record<string, Shape>): Shape {
  return (value, path) => {
    const prefix = path && `${path}.`;
    const faultOf = ([key, each]: [string, unknown]): string | undefined => {
      if (Object.hasOwn(shapes, key)) return each === undefined ? undefined : shapes[key](each, prefix + key);
      return `There is no setting "${prefix}${key}". Did you mean "${prefix}${closest(key, Object.keys(shapes))}"?`;
    };
    return (
      anyObject(value, path || 'The default export') ??
      Object.entries(value as object)
        .map(faultOf)
        .find(Boolean)
    );
  };
}
