/** The packages that join Angular to NativeScript, and the rules for the release that an app was written for. */
import type { Project } from '../../../project/project.ts';
import { ANGULAR, declaredVersion } from '../../../project/versions.ts';
import { applies } from '../../legacy/rules.ts';

export const RUNTIME = '@nativescript/angular';

const RULES = [
  'angularBootstrap',
  'angularLinks',
  'viewEngine',
  'angularTemplateTag',
  'angularRootPage',
] as const;

/** Whether each rule holds. The browser gets this too. */
export type Era = Record<(typeof RULES)[number], boolean>;

export function eraOf(project: Project): Era {
  return Object.fromEntries(RULES.map((name) => [name, applies(name, project)])) as Era;
}

/** An app that names no version is taken for a new one. */
export function declaredMajor(project: Project): number {
  return declaredVersion(project, ANGULAR)?.major ?? Infinity;
}
