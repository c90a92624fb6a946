/** Restores the tree of a stylesheet that the bundler has packed. */

/**
 * For each rule its selectors, or an at-rule whole; then for each its properties and values in turn.
 * Like beside like compresses best.
 */
type PackedRules = [heads: (string[] | object)[], bodies: string[][]];

function declarationsOf(body: string[]): object[] {
  const declarations = [];
  for (let index = 0; index < body.length; index += 2)
    declarations.push({ type: 'declaration', property: body[index], value: body[index + 1] });
  return declarations;
}

export function unpackStylesheet([heads, bodies]: PackedRules): object {
  const rules = heads.map((head, index) =>
    Array.isArray(head)
      ? { type: 'rule', selectors: head, declarations: declarationsOf(bodies[index]) }
      : head,
  );
  return { type: 'stylesheet', stylesheet: { rules } };
}
