/** Finds the class for an element in markup. */
import { isAbsent } from '../../absent/api.ts';

type ViewClass = new () => object;

const restored = new Map<string, ViewClass>();
let standInFor: (name: string) => ViewClass;

/** Injected, because the builder loads before any view class can. */
export function setStandInFactory(factory: typeof standInFor): void {
  standInFor = factory;
}

/** Brings back an element that core no longer has. */
export function restoreElement(name: string, type: ViewClass): void {
  restored.set(name, type);
}

export function elementClass(module: Record<string, unknown>, name: string): ViewClass {
  const found = module[name] ?? restored.get(name);
  return typeof found === 'function' && !isAbsent(found) ? (found as ViewClass) : standInFor(name);
}
