/** What the bundler knows of a component, beside its script and template. */
export interface Facts {
  /** The attribute that its scoped styles select by. */
  scopeId?: string;
  /** In development, for Vue's warnings. */
  file?: string;
}
