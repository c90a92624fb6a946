/** Shows a saved Vue 2 template in place. A saved script reloads the app. */
import type { Instance } from 'nativescript-vue';
import { type Component, type Options, optionsOf } from './component.ts';

interface Known {
  script: unknown;
  /** The ones that the rest of the app has imported. */
  options: Options;
  instances: Set<Instance>;
}

const known = new Map<string, Known>();

function watchInstances(options: Options): Set<Instance> {
  const instances = new Set<Instance>();
  options.beforeCreate = [options.beforeCreate ?? []].flat().concat(function (this: Instance) {
    instances.add(this);
  });
  options.destroyed = [options.destroyed ?? []].flat().concat(function (this: Instance) {
    instances.delete(this);
  });
  return instances;
}

/** A template's slots are drawn by the components that it uses. */
function redraw(instance: Instance): void {
  instance.$forceUpdate();
  instance.$children.forEach(redraw);
}

/** `script` differs from the last time if the component's script does. */
export function update(id: string, component: Component, script: unknown): void {
  const options = optionsOf(component);
  const before = known.get(id);
  if (!before) return void known.set(id, { script, options, instances: watchInstances(options) });
  // A functional component has no instances to draw again.
  if (before.script !== script || options.functional) return location.reload();

  const template = { render: options.render, staticRenderFns: options.staticRenderFns };
  Object.assign(before.options, template);
  for (const made of Object.values(before.options._Ctor ?? {})) Object.assign(made.options, template);
  for (const instance of before.instances) {
    Object.assign(instance.$options, template);
    instance._staticTrees = null;
    redraw(instance);
  }
}
