/** The `template:` strings that the bundler has compiled. */

const compiled = new Map<string, () => unknown>();

/** Takes the place of the string, where it was written. */
export function withCompiled(template: string, make: () => unknown): string {
  let made: unknown;
  compiled.set(template, () => (made ??= make()));
  return template;
}

export function compiledOf<Compiled>(template: unknown): Compiled | undefined {
  return compiled.get(template as string)?.() as Compiled | undefined;
}
