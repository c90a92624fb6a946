/** Applies the decorators that View Engine's compiler left on a library's classes as static fields. */

interface Described {
  type: (...args: unknown[]) => (target: object, name?: string) => void;
  args?: unknown[];
}

/** The bundler puts this in the place of the class in `Class.decorators = […]`. */
export function staticsOf(owner: { prototype: object }): object {
  return {
    set decorators(decorators: Described[]) {
      for (const { type, args = [] } of decorators) type(...args)(owner);
    },
    set propDecorators(members: Record<string, Described[]>) {
      for (const [name, decorators] of Object.entries(members))
        for (const { type, args = [] } of decorators) type(...args)(owner.prototype, name);
    },
  };
}
