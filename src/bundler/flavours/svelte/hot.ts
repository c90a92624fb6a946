/** Makes a compiled component take its own updates. */
import { createHash } from 'node:crypto';
import { nameOf, type Node, parseScript, walk } from '../../scripts/syntax.ts';
import { glueFile } from '../shared/glue.ts';
import type { Block } from './blocks.ts';

/** Every component's constructor hands its parts to Svelte's `init`. */
function findInit(program: Node): Node | undefined {
  let call: Node | undefined;
  walk(program, (node) => {
    if (node.type !== 'CallExpression') return;
    if (/^init(_\d+)?$/.test(nameOf(node.callee)) && node.arguments[0]?.type === 'ThisExpression')
      call = node;
  });
  return call;
}

/** `name` is the file's, quoted. The component's class stays, and gets its parts from whichever module ran last. */
export function makeHot(code: string, name: string, markup: string, scripts: Block[]): string {
  // Importers would keep what a module script exported, and a new Frame would have none of the old one's pages.
  if (scripts.some(({ attributes }) => attributes.includes('context=')) || /<frame\b/i.test(markup))
    return code;
  const program = parseScript(code, 'compiled.js');
  const call = program && findInit(program);
  if (!call) return code;
  const hot = `require(${glueFile('svelte/hot')})`;
  const init = code.slice(call.start, call.end);
  const script = createHash('sha1')
    .update(scripts.map(({ content }) => content.trim()).join())
    .digest('hex');
  return [
    `${code.slice(0, call.start)}${hot}.start(${name}, this, options)${init.replace(/[^\n]/g, '')}${code.slice(call.end)}`,
    `${hot}.offer(${name}, '${script}', function (options) { ${init}; });`,
    'import.meta.hot.accept();',
  ].join('\n');
}
