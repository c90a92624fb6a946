/** Rewrites what Vue 2's compiler means for `with (this)`, which a module may not contain. */
import MagicString from 'magic-string';
import {
  isReference,
  isShorthand,
  namesInPattern,
  type Node,
  parametersOf,
  parseScript,
  walk,
} from '../../scripts/syntax.ts';

/** The globals that Vue lets a template use. */
const GLOBALS = new Set(
  (
    'Infinity undefined NaN isFinite isNaN parseFloat parseInt decodeURI decodeURIComponent encodeURI ' +
    'encodeURIComponent Math Number Date Array Object Boolean String RegExp Map Set JSON Intl BigInt require arguments'
  ).split(' '),
);

function opensScope(node: Node): boolean {
  return node.type === 'Program' || node.type.includes('Function');
}

function namesOf(scope: Node): Set<string> {
  const names = new Set([...('id' in scope ? namesInPattern(scope.id) : []), ...parametersOf(scope)]);
  walk(scope, (node) => {
    if (node.type === 'VariableDeclarator') for (const name of namesInPattern(node.id)) names.add(name);
    if (node.type === 'CatchClause') for (const name of parametersOf(node)) names.add(name);
    return node === scope || !opensScope(node);
  });
  return names;
}

/**
 * Makes each free variable a member of the object that `ownerOf` gives. Undefined if `expression` is none.
 * `markOf` gives what to put before each piece of it.
 */
export function withoutWith(
  expression: string,
  ownerOf: (name: string) => string,
  markOf?: (piece: string) => string,
): string | undefined {
  const code = `(${expression})`;
  const program = parseScript(code, 'template.js');
  if (!program) return undefined;
  const edited = new MagicString(code);
  const scopes = new Map<Node, Set<string>>();
  walk(program, (node, parents) => {
    if (opensScope(node)) scopes.set(node, namesOf(node));
    const parent = parents.at(-1)!;
    const isValue =
      node.type.endsWith('Expression') || (node.type === 'Identifier' && isReference(node, parent));
    if (markOf && isValue) edited.appendLeft(node.start, markOf(code.slice(node.start, node.end)));
    if (node.type !== 'Identifier' || !isReference(node, parent) || GLOBALS.has(node.name)) return;
    if (parents.some((scope) => scopes.get(scope)?.has(node.name))) return;
    edited.prependRight(node.start, `${isShorthand(parent) ? `${node.name}: ` : ''}${ownerOf(node.name)}.`);
  });
  return edited.toString();
}
