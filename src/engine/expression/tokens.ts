/** Splits a JavaScript expression into tokens, one at a time, since what `/` and `}` mean depends on the parser. */

export const NAME = /[\p{ID_Start}$_][\p{ID_Continue}$]*/uy;
export const NUMBER = /0[box][\da-f]+|(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?/iy;
export const STRING = /'(?:\\[^]|[^\\'\n])*'|"(?:\\[^]|[^\\"\n])*"/y;
export const REGEX = /\/((?:\\.|\[(?:\\.|[^\\\]])*\]|[^\\/[])+)\/(\w*)/y;
/** The text of a template up to its end or its next `${`. It starts at the backtick or brace before it. */
export const TEMPLATE_TEXT = /[`}]((?:\\[^]|\$(?!\{)|[^\\`$])*)(`|\$\{)/y;

const SPACE = /(?:\s|\/\*[^]*?\*\/|\/\/.*)*/y;
const ESCAPE =
  /\\(?:u\{([\da-fA-F]+)\}|u([\da-fA-F]{4})|x([\da-fA-F]{2})|([0-3][0-7]{0,2}|[4-7][0-7]?)|([^]))/g;
const ESCAPED: Record<string, string> = {
  b: '\b',
  f: '\f',
  n: '\n',
  r: '\r',
  t: '\t',
  v: '\v',
  '\n': '',
};

export function unescapeText(text: string): string {
  return text.replace(
    ESCAPE,
    (_, point?: string, unit?: string, byte?: string, octal?: string, other?: string) =>
      other
        ? (ESCAPED[other] ?? other)
        : String.fromCodePoint(parseInt((octal ?? point ?? unit ?? byte)!, octal ? 8 : 16)),
  );
}

export class Tokens {
  private offset = 0;

  constructor(private readonly source: string) {}

  /** What comes next, if it matches. A pattern must be sticky. */
  peek(pattern: RegExp): RegExpExecArray | null {
    SPACE.lastIndex = this.offset;
    pattern.lastIndex = this.offset += SPACE.exec(this.source)![0].length;
    return pattern.exec(this.source);
  }

  take(pattern: RegExp): RegExpExecArray | null {
    const match = this.peek(pattern);
    this.offset += match?.[0].length ?? 0;
    return match;
  }

  expect(pattern: RegExp): RegExpExecArray {
    const match = this.take(pattern);
    if (match) return match;
    const rest = this.source.slice(this.offset);
    throw new SyntaxError(
      `The expression "${this.source}" cannot be read ${rest ? `from "${rest}" on` : 'to its end'}. Correct it, or move it into the view model.`,
    );
  }
}
