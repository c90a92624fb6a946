/** Puts together the component of a Vue 3 `.vue` file. */
import type { Facts } from '../vue/facts.ts';

export interface Component {
  render?: unknown;
  mixins?: object[];
  /** Where a class component keeps its options. */
  __vccOpts?: Component;
  __scopeId?: string;
  __file?: string;
  __hmrId?: string;
}

export function define(script: Component, render: unknown, { scopeId, file }: Facts): Component {
  const component = script.__vccOpts ?? script;
  if (render) component.render = render;
  if (scopeId) component.__scopeId = scopeId;
  if (file) component.__file = file;
  return component;
}
