/** The newest version of each framework's package that nsweb's tests run on. A test holds it against their installs. */
import semver from 'semver';
import { findPackage } from '../../project/paths.ts';
import { versionIn } from '../../project/versions.ts';
import type { Context } from '../context.ts';

/** With as many parts as a release of that package must change to break a patch. */
export const NEWEST_TESTED = {
  '@angular/core': '22',
  '@nativescript/angular': '22',
  'nativescript-vue': '3.0',
  'vue-router': '4',
  'react-nativescript': '5',
  'react-nativescript-navigation': '5',
  'svelte-native': '1.0',
  '@nativescript-community/svelte-native': '1.0',
  '@nativescript-community/solid-js': '0.0',
  dominative: '0.1',
  'solid-navigation': '1.0',
};

export type PatchedName = keyof typeof NEWEST_TESTED;

export const newestTested = (name: PatchedName): string => NEWEST_TESTED[name];

const warned = new WeakMap<Context, Set<string>>();

export function warnIfUntested(context: Context, name: PatchedName): void {
  const folder = findPackage(name, context.project.root);
  const version = folder && versionIn(folder);
  const names = warned.get(context) ?? new Set();
  if (!version || names.has(name) || !semver.gtr(version, NEWEST_TESTED[name])) return;
  warned.set(context, names.add(name));
  context.logger.warn(
    `${name} ${version} is newer than ${NEWEST_TESTED[name]}, the last that nsweb was tested with. ` +
      `If the app misbehaves, update nsweb or try ${name}@${NEWEST_TESTED[name]}.`,
  );
}
