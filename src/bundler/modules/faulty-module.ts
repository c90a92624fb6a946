/** What becomes of one of the app's modules that has a fault. */
import { isMentioned } from '../../project/mentions.ts';
import { sourceFiles } from '../../project/source-files.ts';
import type { UserError } from '../../project/user-error.ts';
import type { Context } from '../context.ts';
import { sourcePattern } from '../flavours/flavour.ts';

export function seemsUsed({ project, flavour }: Context, file: string): boolean {
  const path = file.slice(project.sourceDir.length + 1);
  if (file === project.entry || !file.startsWith(project.sourceDir) || /(^|\/)index\./.test(path))
    return true;
  return isMentioned(project, path, sourceFiles(project, [sourcePattern(flavour)]));
}

/**
 * The source that stands in for the module. The rest of the app runs, and the fault shows when the module is opened.
 * A build stops if the app seems to open it, since nobody would see the fault there before the users do.
 * Give `file` for a module that may be bundled without being imported.
 */
export function faultyModule(context: Context, error: UserError, file?: string): string {
  const { isDev, logger } = context;
  if (isDev) logger.error(error.message);
  // It fails the test that opens it, and the others still run.
  else if (context.tests) return throwingModule(error);
  else if (!file || seemsUsed(context, file)) throw error;
  else logger.warn(`${error.message} No other file names this one, so the build goes on.`);
  return throwingModule(error);
}

export function throwingModule(error: UserError): string {
  // With no calls in its stack, which would point to lines of this source as if they were the file's.
  const fields = { isLocated: true, stack: `Error: ${error.message}` };
  return `throw Object.assign(new Error(${JSON.stringify(error.message)}), ${JSON.stringify(fields)});`;
}
