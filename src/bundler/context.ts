/** What the plugins share. */
import type { Logger } from 'vite';
import type { Project } from '../project/project.ts';
import type { Flavour } from './flavours/flavour.ts';

export interface Context {
  readonly project: Project;
  readonly flavour: Flavour;
  readonly isDev: boolean;
  readonly logger: Logger;
}
