/** Makes a class injectable for being provided, as it was before Ivy, whichever decorator it has or lacks. */
import { Injectable, type Type } from '@angular/core';
import { isAbsent } from '../../../platform/absent/api.ts';

export function makeInjectable(provider: unknown): void {
  if (Array.isArray(provider)) return provider.forEach(makeInjectable);
  const type = (provider as { useClass?: unknown } | undefined)?.useClass ?? provider;
  if (typeof type !== 'function' || '__forward_ref__' in type || isAbsent(type)) return;
  if (!Object.hasOwn(type, 'ɵfac')) Injectable()(type as Type<unknown>);
}
