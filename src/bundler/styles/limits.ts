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
