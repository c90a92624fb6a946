/** Reads what markup, a binding or code gives a component's property, and refuses what makes no sense. */

function quoted(value: unknown): string {
  return typeof value === 'string' ? JSON.stringify(value) : String(value);
}

export interface NumberRule {
  /** Completes "Use …". */
  wanted: string;
  accepts(value: number): boolean;
}

export function toNumber(name: string, given: unknown, { wanted, accepts }: NumberRule): number {
  const value = typeof given === 'string' && given.trim() ? Number(given) : given;
  if (typeof value === 'number' && !Number.isNaN(value) && accepts(value)) return value;
  throw new TypeError(`${name} cannot be ${quoted(given)}. Use ${wanted}.`);
}

export function oneOf<T extends string>(name: string, given: unknown, choices: readonly T[]): T {
  if (choices.includes(given as T)) return given as T;
  throw new TypeError(`${name} cannot be ${quoted(given)}. Use one of: ${choices.join(', ')}.`);
}

export function clamp(value: number, min: number, max: number): number {
  return Math.min(Math.max(value, min), max);
}

function decimalsOf(value: number): number {
  const [digits, exponent] = value.toExponential().split('e');
  return (digits.split('.')[1]?.length ?? 0) - Number(exponent);
}

/** The sum as a person would write it: 0.1 and 0.2 make 0.3. */
export function addDecimals(a: number, b: number): number {
  return Number((a + b).toFixed(clamp(Math.max(decimalsOf(a), decimalsOf(b)), 0, 100))) + 0;
}
