/** What the plugins share, and how they report a fault in one of the app's modules. */
import type { Logger } from 'vite';
import type { Project } from './project.ts';
import type { UserError } from './user-error.ts';

/** Filled in by the `config` hooks, which run before any other. */
export interface Context {
  project: Project;
  isDev: boolean;
  logger: Logger;
}

/**
 * The source that stands in for a faulty module. In development the rest of the app runs, and the fault shows
 * when the module is opened; a build stops, since nobody would see it there before the users do.
 */
export function faultyModule(context: Context, error: UserError): string {
  if (!context.isDev) throw error;
  context.logger.error(error.message);
  return `throw Object.assign(new Error(${JSON.stringify(error.message)}), { isLocated: true });`;
}
