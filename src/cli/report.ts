/** Turns failures, Vite's included, into plain messages. */
import { realpathSync } from 'node:fs';
import { relative } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { UserError } from '../project/user-error.ts';

interface BundlerError extends Error {
  errors?: BundlerError[];
  code?: string;
  loc?: { file?: string; line: number; column: number };
  id?: string;
}

/** The stack is kept for anything that is not the user's fault, so that it can be reported. */
export function describeFailure(failure: unknown, dir: string): string {
  if (!(failure instanceof Error)) return String(failure);
  const { errors, code, name, message, stack, loc, id } = failure as BundlerError;
  if (errors?.length) return [...new Set(errors.map((error) => describeFailure(error, dir)))].join('\n');
  if (failure instanceof UserError || name === 'UserError') return message;
  if (loc && id) {
    const cause = stripVTControlCharacters(message)
      .split('\n')[0]
      .replace(/^\[.*?\] /, '');
    const file = relative(realpathSync(dir), id.replace(/\?.*/, ''));
    return new UserError(`This could not be compiled. Fix it: ${cause}`, {
      file,
      line: loc.line,
      column: loc.column + 1,
    }).message;
  }
  return stripVTControlCharacters(code ? message : (stack ?? message));
}
