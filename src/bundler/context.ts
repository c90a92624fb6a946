/** What the plugins share. */
import type { Logger } from 'vite';
import type { Project } from '../project/project.ts';

/** Filled in by the `config` hooks, which run before any other. */
export interface Context {
  project: Project;
  isDev: boolean;
  logger: Logger;
}
