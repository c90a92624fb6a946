/** Makes each running instance of a saved component anew, in its place, and on the Page that it had. */
import * as svelte from 'svelte/internal';

/** Of svelte-native's document. */
interface Element {
  tagName?: string;
  childNodes: Element[];
  removeChild(child: Element): void;
  insertBefore(child: Element, anchor: Element | null): void;
}

interface Options {
  target?: Element;
  props?: Record<string, unknown>;
}

interface Component {
  $$: {
    ctx: unknown[];
    /** Where in `ctx` each property is. */
    props: Record<string, number>;
    fragment: { m(target: Element, anchor: Element | null): void } | false;
    on_destroy: (() => void)[];
    callbacks: object;
    bound: object;
  };
  $capture_state?(): object;
}

type Init = (this: Component, options: object) => void;

interface Known {
  script: string;
  init: Init;
  instances: Map<Component, Options>;
}

declare const __nswebPrivate: { document: { createElement(tag: string): Element } };

const known = new Map<string, Known>();

export function start(file: string, component: Component, options: Options): void {
  const { init, instances } = known.get(file)!;
  init.call(component, options);
  const placed = { ...options };
  instances.set(component, placed);
  const { fragment, on_destroy } = component.$$;
  on_destroy.push(() => instances.delete(component));
  // One that is part of another is given its place later.
  if (!fragment) return;
  const mount = fragment.m.bind(fragment);
  fragment.m = (target, anchor) => mount((placed.target = target), anchor);
}

/** Runs `work` with some of an object's methods replaced. */
function withMethods<Owner extends object>(owner: Owner, methods: Partial<Owner>, work: () => void): void {
  Object.assign(owner, methods);
  try {
    work();
  } finally {
    for (const name of Object.keys(methods)) Reflect.deleteProperty(owner, name);
  }
}

/** Gives the node after the component's own, and its page, which is emptied but stays where it is. */
function takeDown(component: Component, target: Element): { anchor: Element | null; page?: Element } {
  const remove = target.removeChild.bind(target);
  let anchor: Element | null = null;
  let page: Element | undefined;
  const removeChild = (child: Element): void => {
    anchor = target.childNodes[target.childNodes.indexOf(child) + 1] ?? null;
    if (child.tagName === 'page') page = child;
    else remove(child);
  };
  withMethods(target, { removeChild }, () => svelte.destroy_component(component, true));
  for (const child of page?.childNodes.slice() ?? []) page!.removeChild(child);
  return { anchor, page };
}

function remake(file: string, component: Component, { target, props }: Options, keepsState: boolean): void {
  if (!target) return;
  const before = { ...component.$$ };
  const current = Object.entries(before.props).map(([name, index]) => [name, before.ctx[index]]);
  const $$inject = keepsState ? component.$capture_state?.() : undefined;
  const { anchor, page } = takeDown(component, target);

  // As its own parent, so that it has the context that it had.
  svelte.set_current_component({ $$: before });
  start(file, component, { props: { ...props, ...Object.fromEntries(current), $$inject: $$inject ?? {} } });
  svelte.set_current_component(null);
  Object.assign(component.$$, { callbacks: before.callbacks, bound: before.bound });

  const { document } = __nswebPrivate;
  const [create, insert] = [document.createElement.bind(document), target.insertBefore.bind(target)];
  const createElement = (tag: string): Element => (tag.toLowerCase() === 'page' && page) || create(tag);
  const fragment = component.$$.fragment as object;
  withMethods(document, { createElement }, () => svelte.create_component(fragment));
  svelte.transition_in(fragment);
  withMethods(target, { insertBefore: (child, next) => child === page || insert(child, next) }, () =>
    svelte.mount_component(component, target, anchor),
  );
}

/** Called whenever a component's module runs. `script` differs from the last time if the component's script does. */
export function offer(file: string, script: string, init: Init): void {
  const before = known.get(file);
  known.set(file, { script, init, instances: before?.instances ?? new Map() });
  if (!before) return;
  for (const [component, options] of Array.from(before.instances)) {
    // Making one anew ends those that were inside it.
    if (before.instances.has(component)) remake(file, component, options, before.script === script);
  }
  svelte.flush();
}
