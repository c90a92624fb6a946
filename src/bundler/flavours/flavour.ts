/** What a framework adds to nsweb. Each has a folder here, and its code for the browser is in `src/flavours`. */
import type { Plugin } from 'vite';
import type { Context } from '../context.ts';

export interface Flavour {
  /** Patterns of the source files that core finds by name. Any other file is bundled only if it is imported. */
  registered: string[];
  /** Its files that hold a script among markup, and are imported as modules. */
  components?: {
    /** Such as `vue`. */
    extension: string;
    /** The file's scripts as TypeScript, with all else blanked so that nothing moves. */
    scriptIn(source: string): string;
  };
  /** The extension of its files that hold markup alone, such as `html`. */
  templateExtension?: string;
  /** Its `.js` files may hold JSX. */
  hasJsxInJs?: boolean;
  /** They come before nsweb's own. */
  plugins?(context: Context): Plugin[] | Promise<Plugin[]>;
  /** A file of the built package, such as `flavours/vue3/index.js`, that runs just before the app's entry. */
  glue?: string;
  /** An element's `nativeView` is core's view, so that only the `nativeView` of that is the platform's. */
  wrapsViews?: boolean;
}

/** A framework's components import one another, so NativeScript's bundlers register only this. */
export const APP_STYLESHEET = ['app.{css,scss,sass}', 'app.*.{css,scss,sass}'];

/** The extensions of the files that may hold a script. */
export function scriptExtensions({ components }: Flavour): string[] {
  return [
    'js',
    'ts',
    'mjs',
    'cjs',
    'mts',
    'cts',
    'jsx',
    'tsx',
    ...(components ? [components.extension] : []),
  ];
}

/** A pattern of every file that may hold styles: a stylesheet, or markup with its attributes. */
export function stylePattern({ templateExtension, components }: Flavour): string {
  return `**/*.{${['css', 'scss', 'xml', templateExtension ?? [], components?.extension ?? []].flat().join()}}`;
}

/** Patterns of every file that may hold a script, markup or styles. */
export function textPatterns(flavour: Flavour): string[] {
  return [sourcePattern(flavour), stylePattern(flavour)];
}

/** A pattern of every file that may hold a script or markup. */
export function sourcePattern(flavour: Flavour): string {
  return `**/*.{${['xml', flavour.templateExtension ?? [], scriptExtensions(flavour)].flat().join()}}`;
}
