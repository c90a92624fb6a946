/** Registers with dominative, as they are first used, the widgets that the app names and stubs for the unknown. */
import { makeLayout, makeTweakable, makeView, registerDOMElement, scope } from 'dominative';
import { LayoutBase } from '@nativescript/core';
import { registeredClass, unregisteredClass } from '../shared/elements.ts';

/** By their names in lower case. */
const widgets = new Map<string, { name: string; load: () => unknown }>();

export function addWidgets(loaders: Record<string, () => unknown>): void {
  for (const [name, load] of Object.entries(loaders)) widgets.set(name.toLowerCase(), { name, load });
}

function withChildren(viewClass: new () => object): unknown {
  return viewClass.prototype instanceof LayoutBase
    ? makeLayout(viewClass)
    : makeView(viewClass, { childrenPolicy: 'builder' });
}

export function knownTag(tag: string): string {
  if (scope[tag]) return tag;
  const widget = widgets.get(tag.toLowerCase());
  // By its own name, which stylesheets select it by.
  const name = widget?.name ?? tag;
  scope[tag] =
    scope[name] ??
    registerDOMElement(name, makeTweakable(widget?.load() ?? withChildren(unregisteredClass(tag))));
  return tag;
}

/** For dominative's `registerElement`, which may be given the stub of a plugin. */
export function pluginElement(name: string, registered: unknown): unknown {
  const viewClass = registeredClass(name, registered);
  return viewClass === registered ? makeView(viewClass) : withChildren(viewClass);
}
