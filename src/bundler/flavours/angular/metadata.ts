/** Reads what a script gives to Angular's decorators. */
import { keyOf, nameOf, type Node } from '../../scripts/syntax.ts';

/** `Component` of both `Component(…)` and `core.Component(…)`. */
export function nameCalled(node: Node): string {
  return node.type === 'CallExpression' ? keyOf(node.callee) || nameOf(node.callee) : '';
}

export function argumentsOf(node: Node): Node[] {
  return node.type === 'CallExpression' ? node.arguments : [];
}
