/** What an app's webpack configuration adds to NativeScript's stock one. */

export interface CopyRule {
  /** A pattern, a file or a folder; absolute or from `context`. */
  from: string;
  /** From the app's folder on the device. */
  to?: string;
  context?: string;
  ignore: string[];
}

/** A build setting that is not honoured. */
export interface Unhonoured {
  name: string;
  /** Relative to the project. */
  file: string;
  remedy: string;
}

export interface Additions {
  /** Code, by the name that it replaces. */
  defines: Record<string, string>;
  /** A free name's module, then the export to take from it. */
  provided: Record<string, string[]>;
  /** False stands for an empty module. A name that ends in `$` matches no subpath. */
  aliases: Record<string, string | false>;
  /** Aliases that apply only to what cannot be found otherwise. */
  fallbacks: Record<string, string | false>;
  /** More folders in which packages are looked for. */
  moduleFolders: string[];
  /** What the bundle leaves for the device to find when it is required. */
  externals: string[];
  /** The file that takes another's place. Both are absolute. */
  replacements: Record<string, string>;
  copyRules: CopyRule[];
  unhonoured: Unhonoured[];
}

export function noAdditions(): Additions {
  return {
    defines: {},
    provided: {},
    aliases: {},
    fallbacks: {},
    moduleFolders: [],
    externals: [],
    replacements: {},
    copyRules: [],
    unhonoured: [],
  };
}

/** What the process that runs the configuration is told. */
export interface Job {
  root: string;
  sourceDir: string;
  entry: string;
  flavour: string;
  config: object;
  env: Record<string, unknown>;
  /** The app's own configuration, if it has one, then those of its dependencies. All are absolute. */
  ownFile?: string;
  dependencyFiles: string[];
}
