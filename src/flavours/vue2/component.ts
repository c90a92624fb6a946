/** Puts together the component of a Vue 2 `.vue` file. */
import type { Facts } from '../vue/facts.ts';
import type { Template } from './template.ts';

export interface Options extends Template {
  beforeCreate?: unknown;
  destroyed?: unknown;
  /** The classes that Vue has made of these options. */
  _Ctor?: Record<string, { options: Options }>;
}

/** A script gives options, or a class made by `Vue.extend`. */
export type Component = Options | ((() => void) & { options: Options });

export function optionsOf(component: Component): Options {
  return typeof component === 'function' ? component.options : component;
}

export function define(script: Component, template: Template | undefined, facts: Facts): Component {
  const options = Object.assign(optionsOf(script), template, template && { _compiled: true });
  if (facts.scopeId) Object.assign(options, { _scopeId: facts.scopeId });
  if (facts.file) Object.assign(options, { __file: facts.file });
  return script;
}
