/** CommonJS may assign to a name that it never declared. A bundle is strict code, which may not. */
import type MagicString from 'magic-string';
import type { Rewrite } from '../../scripts/rewrite.ts';
import {
  hasParameters,
  isModule,
  isReference,
  isShorthand,
  nameOf,
  namesInPattern,
  type Node,
  parametersOf,
  type Program,
  walk,
} from '../../scripts/syntax.ts';

const MODULE_VARIABLES = ['exports', 'module', 'require', 'arguments'];
/** Free names on a device, which the window cannot give up. A script that assigns to one gets another in its place. */
const OF_WINDOW = /^(document|location|history|top|parent|screen|closed)$/;
/** The window would turn their values to text. */
const TEXT_OF_WINDOW = /^(name|status)$/;

/** The names that each function, block and script declares for itself. */
function findScopes(program: Node): Map<Node, Set<string>> {
  const scopes = new Map<Node, Set<string>>();
  const declare = (scope: Node, names: string[]): void => {
    if (names.length > 0) scopes.set(scope, new Set([...(scopes.get(scope) ?? []), ...names]));
  };
  walk(program, (node, parents) => {
    declare(node, parametersOf(node));
    if (!('id' in node)) return;
    const parent = parents.at(-1);
    const isOfBlock = parent?.type === 'VariableDeclaration' && parent.kind !== 'var';
    declare(
      isOfBlock ? parents.at(-2)! : (parents.findLast(hasParameters) ?? program),
      namesInPattern(node.id),
    );
  });
  return scopes;
}

function targetOf(node: Node): Node | undefined {
  if (node.type === 'AssignmentExpression') return node.operator === '=' ? node.left : undefined;
  return node.type === 'ForInStatement' || node.type === 'ForOfStatement' ? node.left : undefined;
}

function allowSloppyGlobals(program: Program, edited: MagicString): void {
  if (isModule(program)) return;
  const scopes = findScopes(program);
  const isFree = (node: Node, parents: Node[]): boolean =>
    !parents.some((scope) => scopes.get(scope)?.has(nameOf(node)));
  const claimed = new Set<string>();
  walk(program, (node, parents) => {
    const target = targetOf(node);
    if (target?.type !== 'Identifier' || MODULE_VARIABLES.includes(target.name) || !isFree(target, parents))
      return;
    const { name } = target;
    if (TEXT_OF_WINDOW.test(name))
      edited.prepend(
        `Object.defineProperty(globalThis, '${name}', { value: globalThis.${name}, writable: true });`,
      );
    if (OF_WINDOW.test(name)) claimed.add(name);
    else edited.prependRight(target.start, 'globalThis.');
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
      `${isShorthand(parent) ? `${node.name}: ` : ''}globalThis.__nswebOwn_${node.name}`,
    );
  });
}

export const SLOPPY_GLOBALS: Rewrite = {
  mayApply: ({ file, isFramework }) => !isFramework && /\.c?js$/.test(file),
  edit: allowSloppyGlobals,
};
