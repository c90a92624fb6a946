/**
 * Lists the elements of a markup file, and finds what is malformed in it.
 * Not a general XML parser, which would refuse what core allows and apps rely on: `&&` and `<` in attributes.
 */
import type { Look } from '../../project/look.ts';
import { lineAt, UserError } from '../../project/user-error.ts';

export interface MarkupElement {
  name: string;
  attributes: Record<string, string>;
  line: number;
  depth: number;
  parent?: MarkupElement;
}

/** Far above any real screen. Core builds and lays out views by recursion, so a browser's stack sets the depth. */
const MAX_CHARACTERS = 2_000_000;
const MAX_DEPTH = 200;
const MAX_BINDING_CHARACTERS = 5_000;

const SKIPPED = [
  ['<!--', '-->', 'comment'],
  ['<![CDATA[', ']]>', 'CDATA section'],
  ['<?', '?>', 'declaration'],
  ['<!', '>', 'declaration'],
];
const TAG_START = /<(\/?)([^\s<>/="']+)/y;
const ATTRIBUTE = /\s*([^\s<>/="']+)\s*=\s*(?:"([^"]*)"|'([^']*)')/y;
const TAG_END = /\s*(\/?)>/y;

/** False inside the other look's platform block. */
export function isForLook(element: MarkupElement | undefined, look: Look): boolean {
  if (!element) return true;
  return (
    element.name.toLowerCase() !== (look === 'ios' ? 'android' : 'ios') && isForLook(element.parent, look)
  );
}

/** The `xmlns` that an element's prefix, or its lack of one, stands for. */
export function namespaceOf(element: MarkupElement): string | undefined {
  const attribute = element.name.includes(':') ? `xmlns:${element.name.split(':')[0]}` : 'xmlns';
  let scope: MarkupElement | undefined = element;
  while (scope && scope.attributes[attribute] === undefined) scope = scope.parent;
  return scope?.attributes[attribute];
}

export function emptyMarkup(file: string): UserError {
  return new UserError('This file has no element. Give it one, such as <Page />, or remove it.', {
    file,
    line: 1,
  });
}

export function scanMarkup(source: string, file: string): MarkupElement[] {
  if (source.length > MAX_CHARACTERS) {
    const limit = MAX_CHARACTERS.toLocaleString('en');
    throw new UserError(
      `This file has more than ${limit} characters. Split it, or show repeated rows in a ListView.`,
      { file },
    );
  }
  const elements: MarkupElement[] = [];
  let open: MarkupElement | undefined;
  let offset = 0;
  let line = 1;
  let countedTo = 0;

  const currentLine = (): number => {
    line += lineAt(source.slice(countedTo, offset), offset) - 1;
    countedTo = offset;
    return line;
  };
  const fail = (message: string, at = currentLine()): never => {
    throw new UserError(message, { file, line: at });
  };
  const take = (pattern: RegExp): RegExpExecArray | null => {
    pattern.lastIndex = offset;
    const match = pattern.exec(source);
    if (match) offset = pattern.lastIndex;
    return match;
  };

  while ((offset = source.indexOf('<', offset)) >= 0) {
    const skipped = SKIPPED.find(([start]) => source.startsWith(start, offset));
    if (skipped) {
      const [, end, kind] = skipped;
      if (!source.includes(end, offset)) fail(`This ${kind} never ends. Close it with ${end}.`);
      offset = source.indexOf(end, offset) + end.length;
      continue;
    }

    const [, slash, name] =
      take(TAG_START) ?? fail('A "<" here starts no element. Write &lt; for the character itself.');
    const element: MarkupElement = {
      name,
      attributes: {},
      line: currentLine(),
      depth: (open?.depth ?? 0) + 1,
      parent: open,
    };
    for (let match = take(ATTRIBUTE); match; match = take(ATTRIBUTE))
      element.attributes[match[1]] = match[2] ?? match[3];
    if (
      Object.values(element.attributes).some(
        (value) => value.length > MAX_BINDING_CHARACTERS && value.includes('{{'),
      )
    )
      fail(
        `A binding here has more than ${MAX_BINDING_CHARACTERS.toLocaleString('en')} characters. Move its logic to the model.`,
        element.line,
      );
    const [, selfClosing] =
      take(TAG_END) ??
      fail(
        `The tag <${name}> is malformed. Write each attribute as name="value", and end the tag with > or />.`,
        element.line,
      );

    if (!slash) {
      if (element.depth > MAX_DEPTH)
        fail(
          `Elements are nested more than ${MAX_DEPTH} deep here. Flatten the layout, as with a GridLayout.`,
        );
      elements.push(element);
      if (!selfClosing) open = element;
    } else if (!open) {
      fail(`</${name}> closes nothing. Remove it, or add <${name}> before it.`);
    } else if (open.name !== name) {
      fail(
        `Found </${name}> where <${open.name}> of line ${open.line} is still open. Close that first, with </${open.name}> or />.`,
      );
    } else {
      open = open.parent;
    }
  }

  if (open) fail(`<${open.name}> is never closed. Add </${open.name}>.`, open.line);
  return elements;
}
