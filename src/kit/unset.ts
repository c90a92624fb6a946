/** The ways in which a binding or a framework says that a property has no value. */
import { unsetValue } from '@nativescript/core';

export function isUnset(value: unknown): boolean {
  return value === undefined || value === null || value === unsetValue;
}
