/** Reads what a script gives to Angular's decorators. */
import type { Node } from '../../scripts/syntax.ts';

/** `Component` of both `Component(…)` and `core.Component(…)`. */
export function nameCalled({ type, callee }: Node): string {
  return (type === 'CallExpression' && (callee.property ?? callee).name) || '';
}

export function propertyOf(object: Node, name: string): Node | undefined {
  return object.properties?.find(({ key, computed }) => !computed && (key?.name ?? key?.value) === name);
}

/** The text of a string, or of a template literal that has no expressions. */
export function textOf(node: Node): string | undefined {
  if (node.type === 'TemplateLiteral')
    return node.quasis.length === 1 ? node.quasis[0].value.cooked : undefined;
  return node.type === 'Literal' && typeof node.value === 'string' ? node.value : undefined;
}
