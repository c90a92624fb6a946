/** An app may assign to any member of `global`. The window has a few that cannot be given away. */
import type { Rewrite } from './rewrite.ts';
import { isAssigned, keyOf, nameOf, walk } from './syntax.ts';

const MAY_CLAIM_WINDOW = /\bglobal(This)?\W{1,3}(window|document|location|top)\b/;

/** Apps fake these for libraries that were written for a browser, which now have the real ones. */
const KEPT = /^(window|document|location)$/;

export const WINDOW_NAMES: Rewrite = {
  mayApply: ({ code, isFramework }) => !isFramework && MAY_CLAIM_WINDOW.test(code),
  edit(program, edited) {
    walk(program, (node, parents) => {
      if (node.type !== 'MemberExpression' || !/^global(This)?$/.test(nameOf(node.object))) return;
      const name = keyOf(node);
      if (name === 'top') edited.update(node.start, node.end, 'globalThis.__nswebTop');
      else if (KEPT.test(name) && isAssigned(node, parents.at(-1)))
        edited.update(node.start, node.end, 'globalThis.__nswebDropped');
    });
  },
};
