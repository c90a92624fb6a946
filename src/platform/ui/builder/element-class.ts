/** Finds the class for an element in markup. */
import { isAbsent, remedyFor } from '../../absent/api.ts';

type ViewClass = new () => object;

let stubFor: (name: string, remedy?: string) => ViewClass;

/** Injected, because the builder loads before any view class can. */
export function setStubFactory(factory: typeof stubFor): void {
  stubFor = factory;
}

export function elementClass(module: Record<string, unknown>, name: string): ViewClass {
  const found = module[name];
  return typeof found === 'function' && !isAbsent(found)
    ? (found as ViewClass)
    : stubFor(name, remedyFor(found));
}
