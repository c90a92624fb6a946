/** Passes the slips in an app's TypeScript that its own compiler let through, and that change nothing in what runs. */
import { parseSync, type Plugin } from 'vite';
import { ownFile } from '../../../project/paths.ts';

/** The parser's complaint, and what to blank in the text that it points at. */
const SLIPS: [complaint: RegExp, surplus: RegExp][] = [
  [/^'async' modifier cannot be used with 'abstract'/, /\basync\b/],
  [/^'(public|protected|private)' modifier (must precede|cannot appear on a type member)/, /^\w+/],
  [/^A rest parameter .* trailing comma/, /,$/],
  [/^A 'set' accessor cannot have a return type/, /^:.*/],
];

/** Every other character keeps its place. */
export function withoutSlips(source: string, file: string): string {
  let code = source;
  for (const { message, labels } of parseSync(file, source).errors) {
    const surplus = SLIPS.find(([complaint]) => complaint.test(message))?.[1];
    if (!surplus) continue;
    for (const { start, end } of labels) {
      const blanked = code.slice(start, end).replace(surplus, (text) => ' '.repeat(text.length));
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
