/** Maps a compiled template back to its lines. Vue 2's compiler makes no map, but copies each expression as it was written. */
import { lineAt } from '../../../project/user-error.ts';
import type { Block, CompiledTemplate } from '../vue/compiler.ts';

const EXPRESSION = /\{\{([^]*?)\}\}|\s(?:[:@#]|v-)[^\s=]*\s*=\s*(?:"([^"]*)"|'([^']*)')/g;
const LOOP_VARIABLES = /^[^]*?\s(?:in|of)\s/;
const MARK = /\/\*line (\d+)\*\//g;

/** Gives the comment to put before a piece of the compiled code, if the template has that expression. */
export function lineMarker({ content, line }: Block): (code: string) => string {
  const lines = new Map<string, number[]>();
  for (const { 0: whole, 1: text, 2: double, 3: single, index } of content.matchAll(EXPRESSION)) {
    const written = text ?? double ?? single;
    // A filter and a handler's later statements are compiled apart from the start.
    const parts = whole.includes('v-for')
      ? [written.replace(LOOP_VARIABLES, '')]
      : written.split(/(?<!\|)\|(?!\|)|;/);
    for (const part of parts.map((each) => each.trim()))
      lines.set(part, [...(lines.get(part) ?? []), line + lineAt(content, index + whole.indexOf(part)) - 1]);
  }
  return (code) => {
    const found = lines.get(code);
    return found ? `/*line ${found.length > 1 ? found.shift() : found[0]}*/` : '';
  };
}

/** Each mark holds until the next. `line` is where the template starts. */
export function withMappings(code: string, line: number): CompiledTemplate {
  let current = line;
  const mappings = code.split('\n').map((text) =>
    [{ index: 0, 1: '' }, ...text.matchAll(MARK)].map(
      ({ index, 1: marked }): [number, number, number, number] => {
        current = Number(marked) || current;
        return [index, 0, current - 1, 0];
      },
    ),
  );
  return { code, mappings };
}
