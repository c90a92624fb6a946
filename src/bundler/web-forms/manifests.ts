/** The web forms that nsweb ships. Each is a folder of `plugins/`, named as its package is, with a manifest.json. */
import { dirname } from 'node:path';
import { globSync } from 'tinyglobby';
import { readJson } from '../../project/config-files.ts';
import { ownFile } from '../../project/paths.ts';

export interface Manifest {
  /** The folder's, which the file does not repeat. */
  name: string;
  /** The plugin's other and older names. Each is a package, or a path in a package that it was once part of. */
  alsoAnswersTo?: string[];
  /** The versions whose behaviour it has. */
  follows: string;
  /** The plugin's shared files that are copied beside the form when nsweb is built. */
  carries?: string[];
  state: 'works' | 'partly' | 'ignored';
  missing?: string;
}

let all: Manifest[] | undefined;

export function manifests(): Manifest[] {
  const cwd = ownFile('plugins');
  return (all ??= globSync(['*/manifest.json', '@*/*/manifest.json'], { cwd })
    .sort()
    .map((file) => ({ ...readJson<Manifest>(cwd, file)!, name: dirname(file) })));
}

/** The specifier with the name of the form's folder in place of any other name that the plugin has. */
export function currentPluginName(specifier: string): string {
  for (const { name, alsoAnswersTo = [] } of manifests()) {
    const other = alsoAnswersTo.find((candidate) => `${specifier}/`.startsWith(`${candidate}/`));
    if (other) return name + specifier.slice(other.length);
  }
  return specifier;
}
