/** Turns what a test asks for into a selector, and refuses what would match every view by mistake. */
import { closest } from 'fastest-levenshtein';
import { isRegExp } from 'node:util/types';
import type { ViewQuery } from './in-page.ts';

const FIELDS = ['text', 'id', 'testID', 'type'];

/** A string or a regular expression stands for `{ text }`. */
export type Query = string | RegExp | ViewQuery;

export function selectorOf(query: Query): string {
  if (typeof query !== 'string' && (typeof query !== 'object' || !query))
    throw new Error(`Cannot look for a view by ${query}. Give a text, a regular expression or a query.`);
  const fields = Object.entries(typeof query === 'string' || isRegExp(query) ? { text: query } : query);
  const sent = fields.map(([key, value]) => {
    if (!FIELDS.includes(key))
      throw new Error(`A view has no "${key}" to be found by. Did you mean "${closest(key, FIELDS)}"?`);
    if (isRegExp(value)) return [key, [value.source, value.flags]];
    if (value === undefined || typeof value === 'string') return [key, value];
    throw new Error(
      `Cannot look for a view whose ${key} is ${String(value)}. Give a string or a regular expression.`,
    );
  });
  if (fields.length > 0 && fields.every(([, value]) => value === undefined))
    throw new Error(
      `The ${fields[0][0]} to look for is undefined, which every view would match. Give it a value.`,
    );
  return `nsview=${JSON.stringify(Object.fromEntries(sent))}`;
}
