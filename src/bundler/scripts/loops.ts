/** A stub is always true and never equal to anything, so a loop that waits on one must be ended from outside. */
import type MagicString from 'magic-string';
import { type Node, walk } from './syntax.ts';

export const MAY_LOOP = /\bwhile\s*\(|\bfor\s*\([^;)]*(\([^;]*)?;/;

/** `i < list.size()` ends by itself, since a stub counts as 0. */
function counts(test: Node): boolean {
  if (test.operator === '&&') return counts(test.left) || counts(test.right);
  return test.type === 'UpdateExpression' || test.operator === '<' || test.operator === '>';
}

export function guardLoops(program: Node, edited: MagicString, fileId: string): void {
  walk(program, (node) => {
    if (!/^(While|DoWhile|For)Statement$/.test(node.type)) return;
    const { test, update } = node;
    if (test && (counts(test) || update?.type === 'UpdateExpression')) return;
    const end = `, '${fileId}${node.start}')`;
    if (test)
      return void edited
        .appendLeft(test.start, '__nswebLoop(__nswebUses(), (')
        .appendRight(test.end, `)${end}`);
    const gap = edited.original.indexOf(';', node.init?.end ?? node.start) + 1;
    edited.appendLeft(gap, `__nswebLoop(__nswebUses(), true${end}`);
  });
}
