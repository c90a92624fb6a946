/** An app as it is on disk. It is plain data, which `load.ts` reads. */
import type { TsConfigResult } from 'get-tsconfig';
import { relative } from 'node:path';
import { normalizePath } from 'vite';
import type { NativeScriptConfig, PackageJson } from './config-files.ts';
import type { FlavourName } from './flavour.ts';
import type { Target } from './platform.ts';
import type { Settings } from './settings/keys.ts';

export interface Project extends Target {
  /** The folder with package.json. Like every path here, it is absolute, with forward slashes. */
  root: string;
  /** What `~/` stands for. */
  sourceDir: string;
  resourcesDir: string;
  entry: string;
  id: string;
  name: string;
  flavour: FlavourName;
  packageJson: PackageJson;
  config: NativeScriptConfig;
  /** Those of nsweb.config, with the command's options laid over them. */
  settings: Settings;
  /** The file that a test has put in each plugin's place. */
  replacedPlugins: Record<string, string>;
  tsconfig?: TsConfigResult;
}

export function relativeToProject(project: Project, file: string): string {
  return normalizePath(relative(project.root, file));
}
