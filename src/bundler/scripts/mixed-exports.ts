/** A script may `import` and also assign to `exports`, which worked when NativeScript compiled everything to CommonJS. */
import type MagicString from 'magic-string';
import { declaredNames, isModule, type Node, walk } from './syntax.ts';

export const MAY_ASSIGN_EXPORTS = /\bexports(\.[\w$]+)? =/;

function isModuleExports(node: Node): boolean {
  return node.object?.name === 'module' && node.property.name === 'exports';
}

export function exportAssigned(program: Node, edited: MagicString): void {
  const declared = declaredNames(program);
  if (!isModule(program) || declared.has('exports') || declared.has('module')) return;
  const names = new Set<string>();
  let isReplaced = false;
  walk(program, ({ type, left, right }) => {
    if (type !== 'AssignmentExpression' || left.type !== 'MemberExpression' || left.computed) return;
    if (left.object.name === 'exports' || isModuleExports(left.object)) names.add(left.property.name);
    if (!isModuleExports(left)) return;
    isReplaced = true;
    for (const { key, computed } of right.properties ?? []) if (key?.name && !computed) names.add(key.name);
  });
  if (names.size === 0 && !isReplaced) return;

  edited.prepend('var exports = {}, module = { exports };');
  for (const name of names)
    edited.append(
      `\nconst __export_${name} = module.exports.${name}; export { __export_${name} as ${name} };`,
    );
  const hasDefault = (program.body as Node[]).some(({ type }) => type === 'ExportDefaultDeclaration');
  // The second name is what `require` gives.
  if (isReplaced && !hasDefault && !names.has('default'))
    edited.append(
      '\nconst __exports = module.exports; export { __exports as default, __exports as "module.exports" };',
    );
}
