/** Tells whether a script can do without a module: `try { require('x') } catch {}`. */
import { isFunction, type Node, walk } from './syntax.ts';

/** `path` ends with the node itself. A function runs later, outside the `try` that it was written in. */
function isCaught(path: Node[]): boolean {
  const start = path.findLastIndex((node) => isFunction(node) || node.type === 'ArrowFunctionExpression');
  return path.some((node, index) => index > start && node.handler && node.block === path[index + 1]);
}

/** True only if every use of it is guarded. */
export function isOptionalRequire(specifier: string, program: Node | undefined): boolean {
  if (!program) return false;
  const uses: boolean[] = [];
  walk(program, (node, parents) => {
    if (node.source?.value === specifier) uses.push(false);
    else if (node.callee?.name === 'require' && node.arguments[0]?.value === specifier)
      uses.push(isCaught([...parents, node]));
  });
  return uses.length > 0 && uses.every(Boolean);
}
