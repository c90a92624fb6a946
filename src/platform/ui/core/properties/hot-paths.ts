/** What core's property system does for every view, done more cheaply. See the patches that bring each in. */

/** The value that core has stored for a property, which may be `undefined` itself, or else its default. */
export function readProperty(owner: Record<symbol, unknown>, key: symbol, defaultValue: unknown): unknown {
  const value = owner[key];
  return value !== undefined || (defaultValue !== undefined && Object.hasOwn(owner, key))
    ? value
    : defaultValue;
}

/** An engine must look a newly joined string up before it can be a key, so each is joined once. */
function keys(prefix: string, suffix: string): (name: string) => string {
  const known = new Map<string, string>();
  return (name) => known.get(name) ?? known.set(name, prefix + name + suffix).get(name)!;
}

export const cssKey = /* @__PURE__ */ keys('css:', '');
export const eventKey = /* @__PURE__ */ keys('', 'Event');

/** A WeakRef's members, for a view's own style and CSS state. They go when the view goes, and a real one is slow to read. */
export class OwnerRef<Owner> {
  constructor(private owner?: Owner) {}

  get(): Owner | undefined {
    return this.owner;
  }

  deref(): Owner | undefined {
    return this.owner;
  }

  clear(): void {
    this.owner = undefined;
  }
}
