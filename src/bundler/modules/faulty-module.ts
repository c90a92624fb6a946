/** What becomes of one of the app's modules that has a fault. */
import { basename } from 'node:path';
import { readText } from '../../project/read-text.ts';
import { sourceFiles } from '../../project/source-files.ts';
import type { UserError } from '../../project/user-error.ts';
import type { Context } from '../context.ts';
import { escapeRegex } from '../filters.ts';
import { sourcePattern } from '../flavours/flavour.ts';

const withoutEndings = (path: string): string => path.replace(/\.[^/]*$/, '');

/** Whether any other file names it: by its module name, as a component's tag, or at the end of an import. */
function isNamed({ project, flavour }: Context, file: string): boolean {
  const module = withoutEndings(file.slice(project.sourceDir.length + 1));
  if (file === project.entry || !file.startsWith(project.sourceDir) || basename(module) === 'index')
    return true;
  const name = escapeRegex(basename(module));
  const mention = new RegExp(
    `(?:['"\`](?:[.~@]?/)?${escapeRegex(module)}|:${name}|(?:from|import|require)\\W+[^'"\\n]*/${name})(?![\\w-])`,
    'i',
  );
  return sourceFiles(project, [sourcePattern(flavour)]).some(
    (other) => withoutEndings(other) !== module && mention.test(readText(`${project.sourceDir}/${other}`)),
  );
}

/**
 * The source that stands in for the module. The rest of the app runs, and the fault shows when the module is opened.
 * A build stops if the app seems to open it, since nobody would see the fault there before the users do.
 * Give `file` for a module that may be bundled without being imported.
 */
export function faultyModule(context: Context, error: UserError, file?: string): string {
  const { isDev, logger } = context;
  if (isDev) logger.error(error.message);
  else if (!file || isNamed(context, file)) throw error;
  else logger.warn(`${error.message} No other file names this one, so the build goes on.`);
  return throwingModule(error);
}

export function throwingModule(error: UserError): string {
  // With no calls in its stack, which would point to lines of this source as if they were the file's.
  const fields = { isLocated: true, stack: `Error: ${error.message}` };
  return `throw Object.assign(new Error(${JSON.stringify(error.message)}), ${JSON.stringify(fields)});`;
}
