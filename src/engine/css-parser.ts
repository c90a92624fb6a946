/** Parses CSS to the tree that core reads. As in a browser, a fault costs only the declaration or rule that has it. */
export interface CssNode {
  type: string;
  [field: string]: unknown;
}

/** A comment, a string, an address, an escape, or any other character. */
const TOKEN = /\/\*[^]*?(?:\*\/|$)|"(?:\\[^]|[^\\"\n])*"|'(?:\\[^]|[^\\'\n])*'|url\([^'")]*\)|\\?[^]/gi;

/** Splits at the commas that are in no brackets or string. */
function listOf(text: string): string[] {
  const items = [''];
  let depth = 0;
  for (const token of text.match(TOKEN) ?? []) {
    depth += Number(token === '(' || token === '[') - Number(token === ')' || token === ']');
    if (token === ',' && depth === 0) items.push('');
    else items[items.length - 1] += token;
  }
  return items.map((item) => item.trim());
}

function nodeOf(head: string, block: CssNode[] | undefined, parent: string): CssNode | undefined {
  const [, name, prelude] = /^@([\w-]+)\s*([^]*)/.exec(head) ?? [];
  if (name === 'keyframes') return { type: name, name: prelude, keyframes: block ?? [] };
  if (name) return { type: name, [name]: prelude, rules: block ?? [] };
  if (!block) {
    const [, property, value] = /^([^\s:]+)\s*:\s*([^]*)/.exec(head) ?? [];
    return property ? { type: 'declaration', property, value } : undefined;
  }
  const declarations = block.filter(({ type }) => type === 'declaration');
  return parent.startsWith('@keyframes')
    ? { type: 'keyframe', values: listOf(head), declarations }
    : { type: 'rule', selectors: listOf(head), declarations };
}

function readBlock(tokens: Iterator<RegExpMatchArray, undefined>, parent: string): CssNode[] {
  const nodes: CssNode[] = [];
  for (let head = ''; ;) {
    const token = tokens.next().value?.[0];
    if (token && !'{};'.includes(token)) {
      if (!token.startsWith('/*')) head += token;
      continue;
    }
    head = head.trim();
    const node = nodeOf(head, token === '{' ? readBlock(tokens, head) : undefined, parent);
    if (node && head) nodes.push(node);
    if (!token || (token === '}' && parent)) return nodes;
    head = '';
  }
}

export function parseCss(text: string): CssNode {
  return { type: 'stylesheet', stylesheet: { rules: readBlock(text.matchAll(TOKEN), '') } };
}
