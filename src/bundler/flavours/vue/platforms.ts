/** Chooses among a template's platform blocks and attributes: `web` first, then the look's. */
import type { Look } from '../../../project/look.ts';

const BLOCK = /^(web|android|ios)$/i;
const ATTRIBUTE = /^(:|v-bind:|@|v-on:)?(?:(web|android|ios):)?(.*)/;

export function isPlatformBlock(tag = ''): boolean {
  return BLOCK.test(tag);
}

/** Of an element's children, all but the blocks for other platforms. */
export function chooseBlocks<Child extends { tag?: string }>(children: Child[], look: Look): Child[] {
  const wanted = children.some(({ tag }) => tag?.toLowerCase() === 'web') ? 'web' : look;
  return children.filter(({ tag }) => !isPlatformBlock(tag) || tag!.toLowerCase() === wanted);
}

/** For each attribute as written, its name without the platform, or undefined if it gives way. */
export function chooseAttributes(names: string[], look: Look): (string | undefined)[] {
  const attributes = names.map((name) => {
    const [, directive = '', platform = '', rest] = ATTRIBUTE.exec(name)!;
    const kind = /^(@|v-on)/.test(directive) ? '@' : '';
    return { name: directive + rest, sets: kind + rest, rank: ['', look, 'web'].indexOf(platform) };
  });
  return attributes.map(({ name, sets, rank }) =>
    rank < 0 || attributes.some((other) => other.sets === sets && other.rank > rank) ? undefined : name,
  );
}
