/** The web implementations that nsweb ships. Each is a folder of `plugins/`, named as its package is, with a manifest.json. */
import { dirname } from 'node:path';
import { globSync } from 'tinyglobby';
import { readJson } from '../../project/config-files.ts';
import { isListed } from '../../project/packages.ts';
import { ownFile } from '../../project/paths.ts';
import type { Project } from '../../project/project.ts';

export interface Manifest {
  /** The folder's, which the file does not repeat. */
  name: string;
  /** The plugin's other and older names. Each is a package, or a path in a package that it was once part of. */
  alsoAnswersTo?: string[];
  /** Folders of the plugin's, such as `analytics`, whose every module is answered by the implementation's index. */
  folders?: string[];
  /** The versions whose behaviour it has. */
  follows: string;
  /** The plugin's shared files that are copied beside the implementation when nsweb is built. */
  bundledFiles?: string[];
  /** Patterns for the files of the app's source folder that the plugin reads by path. */
  reads?: string[];
  /** It "works" only if it behaves as on a device, so that nothing is `unsupported`. */
  state: 'works' | 'partly' | 'ignored';
  /** What the plugin can do and the implementation cannot. Each is a phrase that would follow "It does not support". */
  unsupported?: string[];
  /** How it differs otherwise, in whole sentences. */
  notes?: string;
  /** What its typings export and the implementation does not. Each gets a stub, and a test holds the rest against them. */
  lacks?: string[];
  /** The package with those typings, if it is not the one that the folder is named for. */
  typings?: string;
}

let all: Manifest[] | undefined;

export function manifests(): Manifest[] {
  const cwd = ownFile('plugins');
  return (all ??= globSync(['*/manifest.json', '@*/*/manifest.json'], { cwd })
    .sort()
    .map((file) => ({ ...readJson<Manifest>(cwd, file)!, name: dirname(file) })));
}

/** The project, with the files that its plugins read by path among those that it ships. */
export function withFilesOfPlugins(project: Project): Project {
  const read = manifests().flatMap(({ name, alsoAnswersTo = [], reads = [] }) =>
    [name, ...alsoAnswersTo].some((each) => isListed(project, each)) ? reads : [],
  );
  return {
    ...project,
    settings: { ...project.settings, files: [...(project.settings.files ?? []), ...read] },
  };
}

export function listsSqlite(project: Project): boolean {
  return manifests()
    .flatMap(({ name, alsoAnswersTo = [] }) => [name, ...alsoAnswersTo])
    .some((name) => name.endsWith('sqlite') && isListed(project, name));
}

/** The specifier with the name of the implementation's folder in place of any other name that the plugin has. */
export function currentPluginName(specifier: string): string {
  for (const { name, alsoAnswersTo = [] } of manifests()) {
    const other = alsoAnswersTo.find((candidate) => `${specifier}/`.startsWith(`${candidate}/`));
    if (other) return name + specifier.slice(other.length);
  }
  return specifier;
}
