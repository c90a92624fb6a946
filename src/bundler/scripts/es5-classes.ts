/**
 * Lets code compiled to ES5 extend core's classes. Before core 7 they were functions, which a subclass called on
 * its own `this`; today's classes must be constructed, and make the `this` themselves.
 */
import type MagicString from 'magic-string';
import { isFunction, type Node, walk } from './syntax.ts';

export const MAY_CALL_SUPER = /\b_super\.(call|apply)\(this\b/;

function isSuperCall({ type, callee, arguments: args }: Node): boolean {
  return (
    type === 'CallExpression' &&
    callee.object?.name === '_super' &&
    ['call', 'apply'].includes(callee.property.name) &&
    args[0]?.type === 'ThisExpression'
  );
}

function rewriteConstructor(body: Node, call: Node, edited: MagicString): void {
  let aliases = '';
  walk(body, (node) => {
    // Early compilers took their copy of `this` before the call.
    if (node.init?.type === 'ThisExpression' && node.start < call.start) aliases += `${node.id!.name} = `;
    if (node.type === 'ThisExpression' && node !== call.arguments[0])
      edited.update(node.start, node.end, '__self');
    return !isFunction(node);
  });
  const [self, first] = call.arguments;
  const [open, close] = call.callee.property.name === 'call' ? ['[', ']'] : ['', ''];
  // Up to the comma and not to the argument, which may be in parentheses.
  const argumentsStart = first ? edited.original.indexOf(',', self.end) + 1 : self.end;
  edited.update(call.start, argumentsStart, `__self = ${aliases}Reflect.construct(_super, ${open}`);
  edited.update(call.end - 1, call.end, `${close}, __self.constructor))`);
  edited.prependRight(call.start, '(');
  edited.appendLeft(body.start + 1, 'var __self = this;');
  edited.appendLeft(body.end - 1, ';return __self;');
}

export function constructSuperclasses(program: Node, edited: MagicString): void {
  walk(program, (node, parents) => {
    const constructor = isSuperCall(node) && parents.findLast(isFunction);
    if (!constructor) return;
    rewriteConstructor(constructor.body as Node, node, edited);
    // A build renames functions, and stylesheets select a view by its class's name.
    const name = constructor.type === 'FunctionDeclaration' && constructor.id!.name;
    if (name)
      edited.appendLeft(constructor.end, `Object.defineProperty(${name}, 'name', { value: '${name}' });`);
  });
}
