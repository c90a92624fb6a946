/**
 * Lets code compiled to ES5 extend core's classes. Before core 7 they were functions, which a subclass called on
 * its own `this`; today's classes must be constructed, and make the `this` themselves.
 */
import type MagicString from 'magic-string';
import type { ESTree } from 'vite';
import type { Rewrite } from '../../scripts/rewrite.ts';
import { isFunction, isMember, keyOf, nameOf, type Node, walk } from '../../scripts/syntax.ts';

function isSuperCall({ callee, arguments: args }: ESTree.CallExpression): boolean {
  return (
    isMember(callee) &&
    nameOf(callee.object) === '_super' &&
    ['call', 'apply'].includes(callee.property.name) &&
    args[0]?.type === 'ThisExpression'
  );
}

function rewriteConstructor(body: Node, call: ESTree.CallExpression, edited: MagicString): void {
  let aliases = '';
  walk(body, (node) => {
    // Early compilers took their copy of `this` before the call.
    if (node.type === 'VariableDeclarator' && node.init?.type === 'ThisExpression' && node.start < call.start)
      aliases += `${nameOf(node.id)} = `;
    if (node.type === 'ThisExpression' && node !== call.arguments[0])
      edited.update(node.start, node.end, '__self');
    return !isFunction(node);
  });
  const [self, first] = call.arguments;
  const [open, close] = keyOf(call.callee) === 'call' ? ['[', ']'] : ['', ''];
  // Up to the comma and not to the argument, which may be in parentheses.
  const argumentsStart = first ? edited.original.indexOf(',', self.end) + 1 : self.end;
  edited.update(call.start, argumentsStart, `__self = ${aliases}Reflect.construct(_super, ${open}`);
  edited.update(call.end - 1, call.end, `${close}, __self.constructor))`);
  edited.prependRight(call.start, '(');
  edited.appendLeft(body.start + 1, 'var __self = this;');
  edited.appendLeft(body.end - 1, ';return __self;');
}

export const ES5_CLASSES: Rewrite = {
  mayApply: ({ code }) => /\b_super\.(call|apply)\(this\b/.test(code),
  edit(program, edited) {
    walk(program, (node, parents) => {
      if (node.type !== 'CallExpression' || !isSuperCall(node)) return;
      const constructor = parents.findLast(isFunction);
      if (!constructor?.body) return;
      rewriteConstructor(constructor.body, node, edited);
      // A build renames functions, and stylesheets select a view by its class's name.
      const name = constructor.type === 'FunctionDeclaration' && nameOf(constructor.id);
      if (name)
        edited.appendLeft(constructor.end, `Object.defineProperty(${name}, 'name', { value: '${name}' });`);
    });
  },
};
