/** Tells whether an app was written for a core older than some release. */
import type { Project } from './project.ts';

export function declaresCoreBefore({ packageJson }: Project, major: number, minor: number): boolean {
  const declared = { ...packageJson.devDependencies, ...packageJson.dependencies };
  const range = declared['@nativescript/core'];
  if (range === undefined) return 'tns-core-modules' in declared;
  const [, operator, ownMajor, ownMinor] = /^([~^]?)(\d+)(?:\.(\d+))?/.exec(range) ?? [];
  // A range that admits every minor release is taken for the newest.
  const admitsAny = operator === '^' || ownMinor === undefined;
  return Number(ownMajor) < major || (Number(ownMajor) === major && !admitsAny && Number(ownMinor) < minor);
}
