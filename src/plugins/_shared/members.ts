/** Adds members to a class, and reaches members whose names are known only at run time. */

/** They are added as a class's own methods and accessors are, so that `for…in` and copies pass over them. */
export function addMembers<Self extends object>(
  type: { prototype: Self },
  members: object & ThisType<Self>,
): void {
  for (const [name, member] of Object.entries(Object.getOwnPropertyDescriptors(members)))
    Object.defineProperty(type.prototype, name, { ...member, enumerable: false });
}

/** For an object of the app's, or a property that a table names. */
export function fieldsOf<Value = unknown>(holder: object): Record<string, Value> {
  return holder as Record<string, Value>;
}
