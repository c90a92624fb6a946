/** Finds which of a module's exports a script uses as values. */
import { isMember, isReference, keyOf, nameOf, type Node, walk } from '../bundler/scripts/syntax.ts';

/** `node` is an import, an export from a module, or a call of `require`, and `parent` is what holds it. */
export function usedExports(program: Node, node: Node, parent: Node | undefined): string[] {
  const names: string[] = [];
  /** The export that each variable holds. One that holds the whole module has none. */
  const variables = new Map<string, string | undefined>();
  for (const specifier of 'specifiers' in node ? node.specifiers : []) {
    if (specifier.type === 'ExportSpecifier') names.push(nameOf(specifier.local));
    else
      variables.set(specifier.local.name, 'imported' in specifier ? nameOf(specifier.imported) : undefined);
  }
  if (isMember(parent) && parent.object === node) names.push(parent.property.name);
  const target = parent?.type === 'VariableDeclarator' && parent.init === node ? parent.id : undefined;
  if (target?.type === 'Identifier') variables.set(target.name, undefined);
  if (target?.type === 'ObjectPattern') names.push(...target.properties.map(keyOf));

  walk(program, (each, parents) => {
    const holder = parents.at(-1)!;
    if (each.type !== 'Identifier' || !variables.has(each.name) || !isReference(each, holder)) return;
    const member = isMember(holder) && holder.object === each ? holder.property.name : undefined;
    names.push(variables.get(each.name) ?? member ?? 'default');
  });
  return [...new Set(names)];
}
