/** Finds the variables, fields and parameters in which a script keeps a native object. */
import type { ESTree } from 'vite';
import { dottedName, NATIVE_OBJECT, NATIVE_VIEW, unwrapped } from './native-names.ts';
import { hasParameters, isMember, keyOf, nameOf, type Node, walk } from './syntax.ts';

export interface Holder {
  /** What was put in it, such as `event.android`. */
  source: string;
  kind: 'object' | 'view';
  /** The function, or the script, in which its name means this. */
  scope: Node;
}

function kindOf(name: string): Holder['kind'] | undefined {
  return NATIVE_OBJECT.test(name) ? 'object' : NATIVE_VIEW.test(name) ? 'view' : undefined;
}

function nativeIn(wrapped: Node): Omit<Holder, 'scope'> | undefined {
  const node = unwrapped(wrapped);
  // `isAndroid ? view.android : view.ios`, or the same with `||`.
  const sides =
    node.type === 'ConditionalExpression'
      ? [node.consequent, node.alternate]
      : node.type === 'LogicalExpression' && node.operator === '||'
        ? [node.left, node.right]
        : [];
  if (sides.length > 0) return sides.every(nativeIn) ? nativeIn(sides[0]) : undefined;
  const kind = isMember(node) ? kindOf(node.property.name) : undefined;
  return kind && { source: dottedName(node), kind };
}

/** Gives the holder that an expression names, if it does. `parents` are the expression's. */
export function findHolders(program: Node): (node: Node, parents: Node[]) => Holder | undefined {
  const holders = new Map<string, Holder[]>();
  const functions = new Map<string, ESTree.Function | ESTree.ArrowFunctionExpression>();
  const calls: ESTree.CallExpression[] = [];
  const add = (target: Node | null | undefined, native: ReturnType<typeof nativeIn>, scope: Node): void => {
    const name = target && dottedName(target);
    if (name && native && !name.includes('…'))
      holders.set(name, [...(holders.get(name) ?? []), { ...native, scope }]);
  };

  walk(program, (node, parents) => {
    const scope = (): Node => parents.findLast(hasParameters) ?? program;
    if (node.type === 'VariableDeclarator' && node.init) add(node.id, nativeIn(node.init), scope());
    else if (node.type === 'AssignmentExpression') add(node.left, nativeIn(node.right), program);
    else if (node.type === 'CallExpression') calls.push(node);
    else if (node.type === 'ImportSpecifier' && NATIVE_OBJECT.test(nameOf(node.imported)))
      add(node.local, { source: nameOf(node.imported), kind: 'object' }, program);
    else if (node.type === 'Property' && parents.at(-1)!.type === 'ObjectPattern') {
      const kind = kindOf(keyOf(node));
      add(node.value, kind && { source: keyOf(node), kind }, scope());
    }
    const value =
      'key' in node && 'value' in node ? node.value : node.type === 'VariableDeclarator' ? node.init : node;
    const name = 'id' in node ? nameOf(node.id) : keyOf(node) && `this.${keyOf(node)}`;
    if (name && hasParameters(value)) functions.set(name, value);
  });
  for (const { callee, arguments: args } of calls) {
    const called = functions.get(dottedName(callee));
    if (called) args.forEach((argument, index) => add(called.params[index], nativeIn(argument), called));
  }
  return (node, parents) =>
    holders.size > 0
      ? holders.get(dottedName(node))?.find(({ scope }) => parents.includes(scope))
      : undefined;
}
