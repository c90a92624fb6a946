/** The value that core has stored for a property, which may be `undefined` itself, or else its default. */
export function readProperty(owner: Record<symbol, unknown>, key: symbol, defaultValue: unknown): unknown {
  const value = owner[key];
  return value !== undefined || (defaultValue !== undefined && Object.hasOwn(owner, key))
    ? value
    : defaultValue;
}
