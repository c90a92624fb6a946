/** Hands a saved component to Vue 3's own runtime for hot updates. */
import { Page } from '@nativescript/core';
import type { Component } from './component.ts';

declare const __VUE_HMR_RUNTIME__: {
  createRecord(id: string, component: Component): void;
  rerender(id: string, render: unknown): void;
  reload(id: string, component: Component): void;
};

interface Instance {
  $parent: Instance | null;
  $el?: { nativeView?: unknown };
}

interface Known {
  script: unknown;
  instances: Set<Instance>;
}

const known = new Map<string, Known>();

/** Made anew inside `<Frame>`, a page would be navigated to, on top of whichever is open. */
function isFirstPage({ $parent, $el }: Instance): boolean {
  return !!$parent && $el?.nativeView instanceof Page;
}

/** `script` differs from the last time if the component's script does. Importers would keep its other exports. */
export function update(id: string, component: Component, script: unknown, hasOtherExports: boolean): void {
  const before = known.get(id);
  const instances = before?.instances ?? new Set();
  known.set(id, { script, instances });
  if (!component.__hmrId) {
    component.__hmrId = id;
    (component.mixins ??= []).push({
      mounted(this: Instance) {
        instances.add(this);
      },
      unmounted(this: Instance) {
        instances.delete(this);
      },
    });
  }

  if (!before) __VUE_HMR_RUNTIME__.createRecord(id, component);
  else if (before.script === script) __VUE_HMR_RUNTIME__.rerender(id, component.render);
  else if (hasOtherExports || [...instances].some(isFirstPage)) location.reload();
  else __VUE_HMR_RUNTIME__.reload(id, component);
}
