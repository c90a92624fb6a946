/** Fixes `http:/host`. Android's client takes it for `http://host`, and a browser for a path on the page's own server. */
import type MagicString from 'magic-string';
import { type Node, walk } from './syntax.ts';

export const MAY_HAVE_SHORT_URL = /(['"`]https?:)\/\w/;

export function fixShortUrls(program: Node, edited: MagicString): void {
  walk(program, ({ type, start, end }) => {
    const found = type.endsWith('Literal') && MAY_HAVE_SHORT_URL.exec(edited.original.slice(start, end));
    if (found && found.index === 0) edited.appendLeft(start + found[1].length, '/');
  });
}
