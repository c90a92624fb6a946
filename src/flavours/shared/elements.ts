/** Finds the view for an element of a template, or else a stub that keeps its place and its children. */
import { LayoutBase } from '@nativescript/core';
import { builtInElements } from '../../platform/ui/builder/built-in.ts';
import { elementClass } from '../../platform/ui/builder/element-class.ts';

type ViewClass = ReturnType<typeof elementClass>;

/** The functions of nativescript-vue's registry, and of react-nativescript's. */
interface Registry {
  getViewClass(name: string): unknown;
  isKnownView(name: string): unknown;
  registerElement(name: string, resolve: () => unknown, meta: object): void;
}

/** How they are told that a view takes children by index. */
const LAYOUT_VIEW_FLAG = 4;

const classes = new Map<unknown, ViewClass>();

/** What is registered may be the stub of a plugin, or nothing, since a build lacks a widget that no code names. */
export function registeredClass(name: string, registered: unknown): ViewClass {
  const key = registered ?? name;
  if (!classes.has(key)) classes.set(key, elementClass({ [name]: registered }, name));
  return classes.get(key)!;
}

/** Core may have it all the same, or have had it, as it did Tabs. */
export function unregisteredClass(name: string): ViewClass {
  const wanted = name.replaceAll('-', '').toLowerCase();
  const builtIn = Object.keys(builtInElements).find((known) => known.toLowerCase() === wanted);
  return elementClass(builtInElements, builtIn ?? name);
}

export function viewClassOf(name: string, registry: Registry): ViewClass {
  try {
    // Vue 2 has put `native` before the name by now.
    return registeredClass(name.replace(/^native(?=.)/, ''), registry.getViewClass(name));
  } catch (error) {
    if (registry.isKnownView(name)) throw error;
  }
  const viewClass = unregisteredClass(name);
  const viewFlags = viewClass.prototype instanceof LayoutBase ? LAYOUT_VIEW_FLAG : 0;
  registry.registerElement(name, () => viewClass, { viewFlags });
  return viewClass;
}
