/** Finds the variables, fields and parameters in which a script keeps a native object. */
import { dottedName, isMember, NATIVE_OBJECT, NATIVE_VIEW, unwrapped } from './native-names.ts';
import { type Node, walk } from './syntax.ts';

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
      ? [node.consequent, node.alternate!]
      : node.operator === '||'
        ? [node.left, node.right]
        : [];
  if (sides.length > 0) return sides.every(nativeIn) ? nativeIn(sides[0]) : undefined;
  const kind = isMember(node) ? kindOf(node.property.name) : undefined;
  return kind && { source: dottedName(node), kind };
}

/** Gives the holder that an expression names, if it does. `parents` are the expression's. */
export function findHolders(program: Node): (node: Node, parents: Node[]) => Holder | undefined {
  const holders = new Map<string, Holder[]>();
  const functions = new Map<string, Node>();
  const calls: Node[] = [];
  const add = (target: Node | null | undefined, native: ReturnType<typeof nativeIn>, scope: Node): void => {
    const name = target && dottedName(target);
    if (name && native && !name.includes('…'))
      holders.set(name, [...(holders.get(name) ?? []), { ...native, scope }]);
  };

  walk(program, (node, parents) => {
    const scope = (): Node => parents.findLast(({ params }) => params) ?? program;
    if (node.type === 'VariableDeclarator' && node.init) add(node.id, nativeIn(node.init), scope());
    else if (node.type === 'AssignmentExpression') add(node.left, nativeIn(node.right), program);
    else if (node.type === 'CallExpression') calls.push(node);
    else if (node.type === 'ImportSpecifier' && NATIVE_OBJECT.test(node.imported!.name))
      add(node.local, { source: node.imported!.name, kind: 'object' }, program);
    else if (node.type === 'Property' && parents.at(-1)!.type === 'ObjectPattern') {
      const kind = kindOf(node.key.name);
      add(node.value as Node, kind && { source: node.key.name, kind }, scope());
    }
    const value = (node.init ?? node.value ?? node) as Node;
    const name = node.id?.name ?? (node.key?.name && `this.${node.key.name}`);
    if (name && value.params) functions.set(name, value);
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
