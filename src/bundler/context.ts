/** What the plugins share. */
import type { Logger } from 'vite';
import type { Project } from '../project/project.ts';
import type { Additions } from '../project/webpack/additions.ts';
import type { Flavour } from './flavours/flavour.ts';

export interface Context {
  readonly project: Project;
  readonly flavour: Flavour;
  /** What the app's webpack configuration adds to the stock one. */
  readonly additions: Additions;
  readonly isDev: boolean;
  readonly logger: Logger;
}
