/** Finds the view for an element of a template, or else a stand-in that keeps its place and its children. */
import { LayoutBase } from '@nativescript/core';
import { builtInElements } from '../../platform/ui/builder/built-in.ts';
import { elementClass } from '../../platform/ui/builder/element-class.ts';

/** nativescript-vue's own functions. */
interface Registry {
  getViewClass(name: string): unknown;
  isKnownView(name: string): unknown;
  registerElement(name: string, resolve: () => unknown, meta: object): void;
}

/** How Vue 3 is told that a view takes children by index. */
const LAYOUT_VIEW_FLAG = 4;

const classes = new Map<unknown, unknown>();

export function viewClassOf(name: string, registry: Registry): unknown {
  try {
    // A build lacks a widget that no code names.
    const found = registry.getViewClass(name) ?? name;
    if (!classes.has(found)) {
      // Vue 2 has put `native` before the name by now.
      const shown = name.replace(/^native(?=.)/, '');
      classes.set(found, elementClass({ [shown]: found }, shown));
    }
    return classes.get(found);
  } catch (error) {
    if (registry.isKnownView(name)) throw error;
  }
  // Such as Tabs, which nativescript-vue knew for as long as core had it.
  const wanted = name.replaceAll('-', '').toLowerCase();
  const builtIn = Object.keys(builtInElements).find((known) => known.toLowerCase() === wanted);
  const viewClass = elementClass(builtInElements, builtIn ?? name);
  const viewFlags = viewClass.prototype instanceof LayoutBase ? LAYOUT_VIEW_FLAG : 0;
  registry.registerElement(name, () => viewClass, { viewFlags });
  return viewClass;
}
