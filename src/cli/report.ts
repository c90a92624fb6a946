/** Turns failures, Vite's included, into plain messages. */
import { stripVTControlCharacters } from 'node:util';
import { UserError } from '../bundler/user-error.ts';

interface BundlerError extends Error {
  errors?: BundlerError[];
  code?: string;
}

/** The stack is kept for anything that is not the user's fault, so that it can be reported. */
export function describeFailure(failure: unknown): string {
  if (!(failure instanceof Error)) return String(failure);
  const { errors, code, name, message, stack } = failure as BundlerError;
  if (errors?.length) return [...new Set(errors.map(describeFailure))].join('\n');
  if (failure instanceof UserError || name === 'UserError') return message;
  return stripVTControlCharacters(code ? message : (stack ?? message));
}
