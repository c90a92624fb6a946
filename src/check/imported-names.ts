/** Finds which of a module's exports a script uses as values. */
import { isReference, type Node, walk } from '../bundler/scripts/syntax.ts';

/** `node` is an import, an export from a module, or a call of `require`, and `parent` is what holds it. */
export function usedExports(program: Node, node: Node, parent: Node | undefined): string[] {
  const names: string[] = [];
  /** The export that each variable holds. One that holds the whole module has none. */
  const variables = new Map<string, string | undefined>();
  for (const { type, local, imported } of node.specifiers ?? []) {
    if (type === 'ExportSpecifier') names.push(local.name);
    else variables.set(local.name, imported?.name);
  }
  if (parent?.object === node && !parent.computed) names.push(parent.property.name);
  if (parent?.init === node && parent.id?.type === 'Identifier') variables.set(parent.id.name, undefined);
  if (parent?.init === node) names.push(...(parent.id?.properties ?? []).map(({ key }) => key?.name));

  walk(program, (each, parents) => {
    const holder = parents.at(-1)!;
    if (each.type !== 'Identifier' || !variables.has(each.name) || !isReference(each, holder)) return;
    const member = holder.object === each && !holder.computed ? holder.property.name : undefined;
    names.push(variables.get(each.name) ?? member ?? 'default');
  });
  return [...new Set(names)];
}
