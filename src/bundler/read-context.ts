/** Gathers what the plugins share, for an app that has been read. */
import type { Logger } from 'vite';
import type { Project } from '../project/project.ts';
import { readAdditions } from '../project/webpack/read.ts';
import type { Context } from './context.ts';
import { FLAVOURS } from './flavours/index.ts';
import { findImplementation } from './implementations/find.ts';

export async function readContext(project: Project, isDev: boolean, logger: Logger): Promise<Context> {
  const additions = await readAdditions(project, isDev, (name) => !!findImplementation(name, project));
  return { project, flavour: FLAVOURS[project.flavour], additions, isDev, logger };
}
