/** Tells whether the rest of an app seems to use a file. */
import { basename } from 'node:path';
import type { Project } from './project.ts';
import { readText } from './read-text.ts';

export const withoutEndings = (path: string): string => path.replace(/\.[^/]*$/, '');

/** By its module name, as a component's tag, or at the end of an import. Paths are from the source folder. */
export function isMentioned({ sourceDir }: Project, file: string, others: string[]): boolean {
  const module = withoutEndings(file).replace(/\/index$/, '');
  const [whole, name] = [module, basename(module)].map((text) => text.replace(/[^\w/-]/g, '\\$&'));
  const mention = new RegExp(
    `(?:['"\`](?:[.~@]?/)?${whole}|:${name}|(?:from|import|require)\\W+[^'"\\n]*/${name})(?![\\w-])`,
    'i',
  );
  return others.some(
    (other) =>
      withoutEndings(other) !== withoutEndings(file) && mention.test(readText(`${sourceDir}/${other}`)),
  );
}
