/** One use of something that has no web implementation. `nsweb check --json` prints these as they are. */
export interface Finding {
  kind: 'plugin' | 'export' | 'element' | 'native API' | 'build setting';
  name: string;
  /** Relative to the project. */
  file: string;
  line: number;
  remedy: string;
}

export type FileFinding = Omit<Finding, 'file'>;

export function describeFinding({ file, line, kind, name, remedy }: Finding): string {
  const fault = kind === 'build setting' ? 'is not honoured' : 'has no web implementation';
  return `${file}:${line}: The ${kind} ${name} ${fault}. ${remedy}`;
}
