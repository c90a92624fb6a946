/** Tells whether an app was written for a core older than some release. */
import { isFile } from './paths.ts';
import type { Project } from './project.ts';

export function declaresCoreBefore({ packageJson }: Project, major: number, minor: number): boolean {
  const declared = { ...packageJson.devDependencies, ...packageJson.dependencies };
  // The first apps kept core in their source folder, and declared only the runtime of the same version.
  const runtime = packageJson.nativescript?.['tns-android'] ?? packageJson.nativescript?.['tns-ios'];
  const range = declared['@nativescript/core'] ?? declared['tns-core-modules'] ?? runtime?.version;
  if (range === undefined) return false;
  // The old name was last published as version 6.
  if (!('@nativescript/core' in declared) && major > 6) return true;
  const [, operator, ownMajor, ownMinor] = /^([~^]?)(\d+)(?:\.(\d+))?/.exec(range) ?? [];
  // A range that admits every minor release is taken for the newest.
  const admitsAny = operator === '^' || ownMinor === undefined;
  return Number(ownMajor) < major || (Number(ownMajor) === major && !admitsAny && Number(ownMinor) < minor);
}

/** Until core 6 a bundler was optional, though a webpack.config.js was generated. Vue always needed one. */
export function bundlingWasOptional(project: Project): boolean {
  return declaresCoreBefore(project, 6, 0) && ['core', 'angular'].includes(project.flavour);
}

/** With no bundler, each of the app's files went to the device as it was. */
export function predatesBundling(project: Project): boolean {
  return declaresCoreBefore(project, 6, 0) && !isFile(`${project.root}/webpack.config.js`);
}
