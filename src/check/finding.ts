/** One use of something that has no web form. `nsweb check --json` prints these as they are. */
export interface Finding {
  kind: 'plugin' | 'element' | 'native API';
  name: string;
  /** Relative to the project. */
  file: string;
  line: number;
  remedy: string;
}

export type FileFinding = Omit<Finding, 'file'>;
