/** Stops markup and styles that would expand without end, before they freeze the tab. */

const MAX_COMPONENT_DEPTH = 50;
const MAX_VALUE_CHARACTERS = 10_000;
const MAX_SUBSTITUTIONS = 1_000;

let depth = 0;

/** Builds the views of a markup file, which may use other files as components. */
export function nested<T>(file: string, build: () => T): T {
  if (depth >= MAX_COMPONENT_DEPTH) {
    const message = `${file}: Components are nested more than ${MAX_COMPONENT_DEPTH} deep, so this one seems to include itself. Remove it from its own markup.`;
    throw Object.assign(new Error(message), { isLocated: true });
  }
  depth++;
  try {
    return build();
  } finally {
    depth--;
  }
}

/** True, with an error on the console, once a value's variables have been put in too often. */
export function expandsTooFar(property: string, value: string, substitutions: number): boolean {
  if (substitutions <= MAX_SUBSTITUTIONS && (substitutions === 0 || value.length <= MAX_VALUE_CHARACTERS))
    return false;
  console.error(
    `[nsweb] The CSS variables of "${property}" expand more than ${MAX_SUBSTITUTIONS} times, or to more than ${MAX_VALUE_CHARACTERS} characters, so it is unset. See that none is made of itself, or doubles the last.`,
  );
  return true;
}
