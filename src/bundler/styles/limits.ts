/** Refuses a stylesheet that would take minutes to compile, or more stack than there is. */
import { lineAt, type Place, UserError } from '../../project/user-error.ts';

/** Far above any real app's. */
const MAX_CHARACTERS = 4_000_000;
const MAX_DEPTH = 100;
const BRACES = /\/\*[^]*?(?:\*\/|$)|"[^"\n]*"|'[^'\n]*'|[{}]/g;

export function checkLimits(source: string, place: Place): void {
  if (source.length > MAX_CHARACTERS) {
    const limit = MAX_CHARACTERS.toLocaleString('en');
    throw new UserError(
      `This stylesheet has more than ${limit} characters. Remove the rules that the app does not use.`,
      place,
    );
  }
  let depth = 0;
  for (const { 0: token, index } of source.matchAll(BRACES)) {
    depth += Number(token === '{') - Number(token === '}');
    if (depth <= MAX_DEPTH) continue;
    throw new UserError(`Rules are nested more than ${MAX_DEPTH} deep here. Flatten them.`, {
      ...place,
      line: lineAt(source, index),
    });
  }
}

const MAX_LOOP_TURNS = 200_000;
export const TURN_FUNCTION = 'nsweb-turn()';

/** Sass cannot be stopped from outside, so each `@while` and `@for` is made to call a function that counts. */
export function withCountedLoops(sass: string): string {
  return sass
    .replace(/@while\b/g, `@while ${TURN_FUNCTION} and `)
    .replace(/@for\s+\$[\w-]+\s+from\s[^{};\n]*?(?<!#)\{/g, (start) => `${start} @if ${TURN_FUNCTION} {}`);
}

/** Gives the body of that function, for one stylesheet. */
export function turnCounter(): () => void {
  let turns = 0;
  return () => {
    if (++turns > MAX_LOOP_TURNS)
      throw `its loops take more than ${MAX_LOOP_TURNS.toLocaleString('en')} turns. See that this one ends.`;
  };
}
