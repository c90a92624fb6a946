/** Passes the slips in an app's TypeScript that its own compiler let through, and that change nothing in what runs. */
import { parseSync, type Plugin } from 'vite';
import { ownFile } from '../../../project/paths.ts';

/** The parser's complaint, and what to blank: in the text that it points at, or in all that comes before or after that. */
const SLIPS: [complaint: RegExp, surplus: RegExp, side?: 'before' | 'after'][] = [
  [/^'async' modifier cannot be used with 'abstract'/, /\basync\b/],
  [/^'(public|protected|private)' modifier (must precede|cannot appear on a type member)/, /^\w+/],
  [/^A rest parameter .* trailing comma/, /,$/],
  [/^A 'set' accessor cannot have a return type/, /^:.*/],
  [/^(Property|Method) .* because it is marked abstract/, /\babstract(?=[\w\s]*$)/, 'before'],
  [/^('readonly' modifier can only|Accessibility modifier already seen)/, /^\w+/],
  [/^Declarations with initializers cannot also have definite/, /!/],
  [/^A parameter cannot have a question mark and an initializer/, /(?<=^\s*)\?/, 'after'],
  [/^Type annotation cannot appear on a constructor/, /:\s*$/, 'before'],
  [/^Type annotation cannot appear on a constructor/, /^.+/],
];

/** Every other character keeps its place. */
export function withoutSlips(source: string, file: string): string {
  let code = source;
  for (const { message, labels } of parseSync(file, source).errors) {
    for (const [, surplus, side] of SLIPS.filter(([complaint]) => complaint.test(message)))
      for (const label of labels) {
        const [start, end] =
          side === 'before' ? [0, label.start] : side ? [label.end, code.length] : [label.start, label.end];
        const blanked = code.slice(start, end).replace(surplus, (text) => text.replace(/\S/g, ' '));
        code = code.slice(0, start) + blanked + code.slice(end);
      }
  }
  return code;
}

export function oldTypeScriptPlugin(): Plugin {
  return {
    name: 'nsweb:old-typescript',
    enforce: 'pre',
    transform: {
      filter: { id: { include: /\.tsx?$/, exclude: ownFile('**') } },
      handler(source, file) {
        const code = withoutSlips(source, file);
        return code === source ? undefined : { code, map: null };
      },
    },
  };
}
