/** Finds the class for an element in markup. */
import { isAbsent, remedyFor } from '../../absent/api.ts';

type ViewClass = new () => object;

let standInFor: (name: string, remedy?: string) => ViewClass;

/** Injected, because the builder loads before any view class can. */
export function setStandInFactory(factory: typeof standInFor): void {
  standInFor = factory;
}

export function elementClass(module: Record<string, unknown>, name: string): ViewClass {
  const found = module[name];
  return typeof found === 'function' && !isAbsent(found)
    ? (found as ViewClass)
    : standInFor(name, remedyFor(found));
}
