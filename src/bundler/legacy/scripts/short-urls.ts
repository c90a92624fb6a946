/** Fixes `http:/host`. Android's client takes it for `http://host`, and a browser for a path on the page's own server. */
import { type Node, type Program, walk } from '../../scripts/syntax.ts';
import type { Slip } from './slip.ts';

const SHORT_URL = /['"`]https?:\/\w/;

function findShortUrls(program: Program, code: string): Node[] {
  const found: Node[] = [];
  walk(program, (node) => {
    if (node.type.endsWith('Literal') && code.slice(node.start, node.end).search(SHORT_URL) === 0)
      found.push(node);
  });
  return found;
}

export const SHORT_URLS: Slip = {
  mayApply: ({ code, isPackage }) => !isPackage && SHORT_URL.test(code),
  find: findShortUrls,
  edit(program, edited) {
    for (const { start } of findShortUrls(program, edited.original))
      edited.appendLeft(edited.original.indexOf('/', start), '/');
  },
  remedy: 'Add the second slash.',
};
