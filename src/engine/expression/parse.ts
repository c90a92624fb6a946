/**
 * Parses the JavaScript expressions that a binding may hold, to ESTree nodes.
 * A full parser is twenty times the download, and the small libraries do not know escapes such as `'\uf00d'`.
 */
import { NAME, NUMBER, REGEX, STRING, TEMPLATE_TEXT, Tokens, unescapeText } from './tokens.ts';

export interface Expression {
  type: string;
  [field: string]: unknown;
}

/** Loosest first. */
const PRECEDENCE = '?? ||,&&,|,^,&,== != === !==,< > <= >= in instanceof,<< >> >>>,+ -,* / %,**'
  .split(',')
  .map((level) => level.split(' '));
const BINARY =
  /\?\?|\|\|?|&&?|\^|[=!]==?|<<|>>>?|[<>]=?|\*\*?|\+(?!\+)|-(?!-)|[/%]|in(?:stanceof)?(?![\w$])/y;
const UNARY = /[!~]|\+(?!\+)|-(?!-)|(?:typeof|void)(?![\w$])/y;
const ARROW_HEAD = /(?:[\w$]+|\([^()]*\))\s*=>/y;
const BRACES: Record<string, number | undefined> = { '{': 1, '}': -1 };
const CONSTANTS = new Map([
  ['true', true],
  ['false', false],
  ['null', null],
]);

class Parser extends Tokens {
  expression(): Expression {
    if (this.take(ARROW_HEAD)) return this.arrowBody();
    const test = this.binary(0);
    if (!this.take(/\?/y)) return test;
    const consequent = this.expression();
    this.expect(/:/y);
    return { type: 'ConditionalExpression', test, consequent, alternate: this.expression() };
  }

  /** Core cannot run a function, but minds one only in a branch that is taken. */
  private arrowBody(): Expression {
    if (!this.take(/\{/y)) this.expression();
    else for (let depth = 1; depth > 0;) depth += BRACES[(this.take(STRING) ?? this.expect(/[^]/y))[0]] ?? 0;
    return { type: 'ArrowFunctionExpression' };
  }

  private binary(loosest: number): Expression {
    let left = this.unary();
    for (;;) {
      const operator = this.peek(BINARY)?.[0] ?? '';
      const level = PRECEDENCE.findIndex((operators) => operators.includes(operator));
      if (level < loosest) return left;
      this.take(BINARY);
      const right = this.binary(operator === '**' ? level : level + 1);
      left = { type: level < 2 ? 'LogicalExpression' : 'BinaryExpression', operator, left, right };
    }
  }

  private unary(): Expression {
    const operator = this.take(UNARY)?.[0];
    return operator ? { type: 'UnaryExpression', operator, argument: this.unary() } : this.chain(true);
  }

  /** A value with the members that are read from it and, except directly after `new`, the calls of them. */
  private chain(takesCalls: boolean): Expression {
    let node = this.primary();
    let isChain = false;
    for (;;) {
      const optional = !!this.take(/\?\.(?!\d)/y);
      isChain ||= optional;
      if (takesCalls && this.take(/\(/y)) {
        node = { type: 'CallExpression', callee: node, arguments: this.list(/\)/y), optional };
      } else if (this.take(/\[/y)) {
        node = {
          type: 'MemberExpression',
          object: node,
          property: this.until(/\]/y),
          computed: true,
          optional,
        };
      } else if (optional || this.take(/\./y)) {
        node = { type: 'MemberExpression', object: node, property: this.name(), computed: false, optional };
      } else {
        return isChain ? { type: 'ChainExpression', expression: node } : node;
      }
    }
  }

  private primary(): Expression {
    if (this.take(/\(/y)) return this.until(/\)/y);
    if (this.take(/\[/y)) return { type: 'ArrayExpression', elements: this.list(/\]/y) };
    if (this.take(/\{/y))
      return { type: 'ObjectExpression', properties: this.list(/\}/y, () => this.property()) };
    if (this.peek(/`/y)) return this.template();
    if (this.take(/new(?![\w$])/y))
      return {
        type: 'NewExpression',
        callee: this.chain(false),
        arguments: this.take(/\(/y) ? this.list(/\)/y) : [],
      };
    const regex = this.take(REGEX);
    if (regex) return { type: 'Literal', regex: { pattern: regex[1], flags: regex[2] } };
    const node = this.literal() ?? this.name();
    const constant = CONSTANTS.get(node.name as string);
    return constant === undefined ? node : { type: 'Literal', value: constant };
  }

  private literal(): Expression | undefined {
    const number = this.take(NUMBER);
    if (number) return { type: 'Literal', value: Number(number[0].replace(/^0(?=[0-7]+$)/, '0o')) };
    const string = this.take(STRING);
    return string ? { type: 'Literal', value: unescapeText(string[0].slice(1, -1)) } : undefined;
  }

  private name(): Expression {
    return { type: 'Identifier', name: this.expect(NAME)[0] };
  }

  private property(): Expression {
    const computed = !!this.take(/\[/y);
    const key = computed ? this.until(/\]/y) : (this.literal() ?? this.name());
    return { type: 'Property', key, computed, value: this.take(/:/y) ? this.expression() : { ...key } };
  }

  private template(): Expression {
    const quasis: Expression[] = [];
    const expressions: Expression[] = [];
    for (;;) {
      const [, text, end] = this.expect(TEMPLATE_TEXT);
      quasis.push({ type: 'TemplateElement', value: { cooked: unescapeText(text) }, tail: end === '`' });
      if (end === '`') return { type: 'TemplateLiteral', quasis, expressions };
      expressions.push(this.expression());
    }
  }

  private list(end: RegExp, item = (): Expression => this.expression()): Expression[] {
    const items: Expression[] = [];
    while (!this.take(end)) {
      items.push(this.take(/\.\.\./y) ? { type: 'SpreadElement', argument: this.expression() } : item());
      if (!this.peek(end)) this.expect(/,/y);
    }
    return items;
  }

  until(end: RegExp): Expression {
    const node = this.expression();
    this.expect(end);
    return node;
  }
}

export function parseBinding(source: string): Expression {
  return new Parser(source).until(/;|$/y);
}
