/** Tells whether a script can do without a module: `try { require('x') } catch {}`. */
import { hasParameters, importedBy, type Node, type Program, walk } from './syntax.ts';

/** `path` ends with the node itself. A function runs later, outside the `try` that it was written in. */
function isCaught(path: Node[]): boolean {
  const start = path.findLastIndex(hasParameters);
  return path.some(
    (node, index) =>
      index > start && node.type === 'TryStatement' && node.handler && node.block === path[index + 1],
  );
}

/** True only if every use of it is guarded. */
export function isOptionalRequire(specifier: string, program: Program | undefined): boolean {
  if (!program) return false;
  const uses: boolean[] = [];
  walk(program, (node, parents) => {
    if (importedBy(node) === specifier)
      uses.push(node.type === 'CallExpression' && isCaught([...parents, node]));
  });
  return uses.length > 0 && uses.every(Boolean);
}
