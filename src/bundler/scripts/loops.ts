/** A stub is always true and never equal to anything, so a loop that waits on one must be ended from outside. */
import { createHash } from 'node:crypto';
import type { Rewrite } from './rewrite.ts';
import { type Node, walk } from './syntax.ts';

const MAY_LOOP = /\bwhile\s*\(|\bfor\s*\([^;)]*(\([^;]*)?;/;

/** `i < list.size()` ends by itself, since a stub counts as 0. */
function counts(test: Node): boolean {
  if (test.type === 'LogicalExpression')
    return test.operator === '&&' && [test.left, test.right].some(counts);
  return (
    test.type === 'UpdateExpression' || (test.type === 'BinaryExpression' && /^[<>]$/.test(test.operator))
  );
}

export function loopGuards(path: string): Rewrite {
  return {
    mayApply: ({ code, isFramework }) => !isFramework && MAY_LOOP.test(code),
    edit(program, edited) {
      const fileId = createHash('sha1').update(path).digest('hex').slice(0, 4);
      walk(program, (node) => {
        if (
          node.type !== 'ForStatement' &&
          node.type !== 'WhileStatement' &&
          node.type !== 'DoWhileStatement'
        )
          return;
        const { test } = node;
        const { init, update } = node.type === 'ForStatement' ? node : {};
        if (test && (counts(test) || update?.type === 'UpdateExpression')) return;
        const end = `, '${fileId}${node.start}')`;
        if (test)
          return void edited
            .appendLeft(test.start, '__nswebLoop(__nswebUses(), (')
            .appendRight(test.end, `)${end}`);
        const gap = edited.original.indexOf(';', init?.end ?? node.start) + 1;
        edited.appendLeft(gap, `__nswebLoop(__nswebUses(), true${end}`);
      });
    },
  };
}
