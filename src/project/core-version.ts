/** Tells whether an app was written for a core older than some release. */
import { isFile } from './paths.ts';
import type { Project } from './project.ts';

export function declaresCoreBefore({ packageJson }: Project, major: number, minor: number): boolean {
  const declared = { ...packageJson.devDependencies, ...packageJson.dependencies };
  const range = declared['@nativescript/core'] ?? declared['tns-core-modules'];
  if (range === undefined) return false;
  // The old name was last published as version 6.
  if (!('@nativescript/core' in declared) && major > 6) return true;
  const [, operator, ownMajor, ownMinor] = /^([~^]?)(\d+)(?:\.(\d+))?/.exec(range) ?? [];
  // A range that admits every minor release is taken for the newest.
  const admitsAny = operator === '^' || ownMinor === undefined;
  return Number(ownMajor) < major || (Number(ownMajor) === major && !admitsAny && Number(ownMinor) < minor);
}

/** Until core 6 a bundler was optional, and without one each of the app's files went to the device as it was. */
export function predatesBundling(project: Project): boolean {
  return declaresCoreBefore(project, 6, 0) && !isFile(`${project.root}/webpack.config.js`);
}
