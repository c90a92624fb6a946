/** An app may assign to any member of `global`. The window has a few that cannot be given away. */
import type MagicString from 'magic-string';
import { type Node, walk } from './syntax.ts';

export const MAY_CLAIM_WINDOW = /\bglobal(This)?\W{1,3}(window|document|location|top)\b/;

/** Apps fake these for libraries that were written for a browser, which now have the real ones. */
const KEPT = /^(window|document|location)$/;

export function protectWindow(program: Node, edited: MagicString): void {
  walk(program, (node, parents) => {
    if (node.type !== 'MemberExpression' || !/^global(This)?$/.test(node.object.name)) return;
    const name = node.computed ? String(node.property.value) : node.property.name;
    const parent = parents.at(-1)!;
    if (name === 'top') edited.update(node.start, node.end, 'globalThis.__nswebTop');
    else if (KEPT.test(name) && parent.type === 'AssignmentExpression' && parent.left === node)
      edited.update(node.start, node.end, 'globalThis.__nswebDropped');
  });
}
