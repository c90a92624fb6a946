/** A script may `import` and also assign to `exports`, which worked when NativeScript compiled everything to CommonJS. */
import type MagicString from 'magic-string';
import type { Rewrite } from '../../scripts/rewrite.ts';
import {
  declaredNames,
  isMember,
  isModule,
  keyOf,
  nameOf,
  type Node,
  type Program,
  walk,
} from '../../scripts/syntax.ts';

function isModuleExports(node: Node): boolean {
  return isMember(node) && nameOf(node.object) === 'module' && node.property.name === 'exports';
}

function exportAssigned(program: Program, edited: MagicString): void {
  const declared = declaredNames(program);
  if (!isModule(program) || declared.has('exports') || declared.has('module')) return;
  const names = new Set<string>();
  let isReplaced = false;
  walk(program, (node) => {
    if (node.type !== 'AssignmentExpression' || !isMember(node.left)) return;
    const { left, right } = node;
    if (nameOf(left.object) === 'exports' || isModuleExports(left.object)) names.add(left.property.name);
    if (!isModuleExports(left)) return;
    isReplaced = true;
    const keys = right.type === 'ObjectExpression' ? right.properties.map(keyOf) : [];
    for (const key of keys) if (/^[a-z_$][\w$]*$/i.test(key)) names.add(key);
  });
  if (names.size === 0 && !isReplaced) return;

  edited.prepend('var exports = {}, module = { exports };');
  for (const name of names)
    edited.append(
      `\nconst __export_${name} = module.exports.${name}; export { __export_${name} as ${name} };`,
    );
  const hasDefault = program.body.some(({ type }) => type === 'ExportDefaultDeclaration');
  // The second name is what `require` gives.
  if (isReplaced && !hasDefault && !names.has('default'))
    edited.append(
      '\nconst __exports = module.exports; export { __exports as default, __exports as "module.exports" };',
    );
}

export const MIXED_EXPORTS: Rewrite = {
  mayApply: ({ code, isPackage }) => !isPackage && /\bexports(\.[\w$]+)? =/.test(code),
  edit: exportAssigned,
};
