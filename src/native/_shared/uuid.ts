/** A random UUID of version 4, in small letters. */
import { randomId } from '../../plugins/_shared/random-id.ts';

export function randomUuid(): string {
  const [, a, b, c, variant, d, e] = /(.{8})(.{4}).(.{3})(.)(.{3})(.{12})/.exec(randomId())!;
  return `${a}-${b}-4${c}-${((parseInt(variant, 16) & 3) | 8).toString(16)}${d}-${e}`;
}

export const UUID_PATTERN = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i;
