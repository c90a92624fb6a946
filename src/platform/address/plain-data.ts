/** Turns a page's context into text and back, if it is plain data that would come back the same. */

/** Stands for what JSON has no form of. */
const MARK = '$nsweb';

function replace(this: Record<string, unknown>, key: string): unknown {
  const value = this[key];
  if (value instanceof Date) return { [MARK]: 'date', value: String(value.getTime()) };
  if (typeof value === 'number' && !Number.isFinite(value)) return { [MARK]: 'number', value: String(value) };
  const isPlain =
    Object(value) !== value ||
    Array.isArray(value) ||
    ([Object.prototype, null].includes(Object.getPrototypeOf(value)) && !(MARK in (value as object)));
  if (!isPlain || typeof value === 'symbol') throw new TypeError('This is not plain data.');
  return value;
}

/** Undefined for anything that holds a function, an instance of a class, or itself. */
export function plainText(value: unknown): string | undefined {
  try {
    return JSON.stringify(value, replace);
  } catch {
    return undefined;
  }
}

export function fromPlainText<T>(text: string): T {
  return JSON.parse(text, (_key, value: Record<string, string> | null) => {
    const kind = value?.[MARK];
    return kind === 'date' ? new Date(Number(value!.value)) : kind ? Number(value!.value) : value;
  }) as T;
}
