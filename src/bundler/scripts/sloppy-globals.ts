/** CommonJS may assign to a name that it never declared. A bundle is strict code, which may not. */
import type MagicString from 'magic-string';
import { isModule, isReference, namesInPattern, type Node, walk } from './syntax.ts';

const MODULE_VARIABLES = ['exports', 'module', 'require', 'arguments'];
/** Free names on a device, which the window cannot give up. A script that assigns to one gets another in its place. */
const OF_WINDOW = /^(document|location|history|top|parent|screen|closed)$/;
/** The window would turn their values to text. */
const TEXT_OF_WINDOW = /^(name|status)$/;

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
  const isFree = ({ name }: Node, parents: Node[]): boolean =>
    !parents.some((scope) => scopes.get(scope)?.has(name));
  const claimed = new Set<string>();
  walk(program, (node, parents) => {
    const assigns =
      (node.type === 'AssignmentExpression' && node.operator === '=') || /^For(In|Of)/.test(node.type);
    if (!assigns || node.left.type !== 'Identifier' || MODULE_VARIABLES.includes(node.left.name)) return;
    if (!isFree(node.left, parents)) return;
    const { name } = node.left;
    if (TEXT_OF_WINDOW.test(name))
      edited.prepend(
        `Object.defineProperty(globalThis, '${name}', { value: globalThis.${name}, writable: true });`,
      );
    if (OF_WINDOW.test(name)) claimed.add(name);
    else edited.prependRight(node.left.start, 'globalThis.');
  });
  if (claimed.size === 0) return;
  walk(program, (node, parents) => {
    const parent = parents.at(-1)!;
    if (
      node.type !== 'Identifier' ||
      !claimed.has(node.name) ||
      !isReference(node, parent) ||
      !isFree(node, parents)
    )
      return;
    edited.update(
      node.start,
      node.end,
      `${parent.shorthand ? `${node.name}: ` : ''}globalThis.__nswebOwn_${node.name}`,
    );
  });
}
