/** CommonJS may assign to a name that it never declared. A bundle is strict code, which may not. */
import type MagicString from 'magic-string';
import { isModule, namesInPattern, type Node, walk } from './syntax.ts';

const MODULE_VARIABLES = ['exports', 'module', 'require', 'arguments'];

/** The names that each function, block and script declares for itself. */
function findScopes(program: Node): Map<Node, Set<string>> {
  const scopes = new Map<Node, Set<string>>();
  const declare = (scope: Node, pattern: Node | null): void =>
    void scopes.set(scope, new Set([...(scopes.get(scope) ?? []), ...namesInPattern(pattern)]));
  walk(program, (node, parents) => {
    for (const pattern of [node.param, ...(node.params ?? [])]) declare(node, pattern);
    if (!node.id) return;
    const isOfBlock = node.type === 'VariableDeclarator' && parents.at(-1)!.kind !== 'var';
    declare(isOfBlock ? parents.at(-2)! : (parents.findLast(({ params }) => params) ?? program), node.id);
  });
  return scopes;
}

export function allowSloppyGlobals(program: Node, edited: MagicString): void {
  if (isModule(program)) return;
  const scopes = findScopes(program);
  walk(program, (node, parents) => {
    const assigns =
      (node.type === 'AssignmentExpression' && node.operator === '=') || /^For(In|Of)/.test(node.type);
    if (!assigns || node.left.type !== 'Identifier' || MODULE_VARIABLES.includes(node.left.name)) return;
    if (!parents.some((scope) => scopes.get(scope)?.has(node.left.name)))
      edited.prependRight(node.left.start, 'globalThis.');
  });
}
