/** CommonJS may assign to a name that it never declared. A bundle is strict code, which may not. */
import type MagicString from 'magic-string';
import { declaredNames, isModule, type Node, walk } from './syntax.ts';

const MODULE_VARIABLES = ['exports', 'module', 'require', 'arguments'];

export function allowSloppyGlobals(program: Node, edited: MagicString): void {
  if (isModule(program)) return;
  const declared = declaredNames(program);
  walk(program, (node) => {
    const assigns =
      (node.type === 'AssignmentExpression' && node.operator === '=') || /^For(In|Of)/.test(node.type);
    if (!assigns || node.left.type !== 'Identifier') return;
    if (!declared.has(node.left.name) && !MODULE_VARIABLES.includes(node.left.name))
      edited.prependRight(node.left.start, 'globalThis.');
  });
}
