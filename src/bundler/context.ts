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
  /** Set when the bundle is of the app's unit tests. It is built once, but with what development has. */
  readonly tests?: {
    /** The module that runs in place of the app's entry. */
    main: string;
    files: string[];
  };
  readonly logger: Logger;
}
