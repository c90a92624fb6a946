/** What a framework adds to nsweb. Each has a folder here, and its code for the browser is in `src/flavours`. */
import type { PluginOption } from 'vite';
import type { Context } from '../context.ts';
import type { Project } from '../../project/project.ts';

/** What is known of an app before its flavour is. */
export type AppPackage = Pick<Project, 'root' | 'packageJson'>;

export interface Flavour {
  /** As messages name it. */
  name: string;
  /** Throws a `UserError` for an app of this framework that cannot be run, such as one that is too old. */
  matches(app: AppPackage): boolean;
  /** Patterns of the source files that core finds by name. Any other file is bundled only if it is imported. */
  registered: string[];
  /** They come before nsweb's own, and `context.project` is set by then. */
  plugins?(context: Context): PluginOption | Promise<PluginOption>;
  /** A file of the built package, such as `flavours/vue3/index.js`, that runs just before the app's entry. */
  glue?: string;
  /** An element's `nativeView` is core's view, so that only the `nativeView` of that is the platform's. */
  wrapsViews?: boolean;
}

/** A framework's components import one another, so NativeScript's bundlers register only this. */
export const APP_STYLESHEET = ['app.{css,scss,sass}', 'app.*.{css,scss,sass}'];
