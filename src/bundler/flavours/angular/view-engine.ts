/** Finds a library of View Engine, Angular's compiler before Ivy, among those that an app imports. */
import { join } from 'node:path';
import { globSync } from 'tinyglobby';
import { type PackageJson, readJson } from '../../../project/config-files.ts';
import { findPackage, splitSpecifier } from '../../../project/paths.ts';
import type { Project } from '../../../project/project.ts';
import { readText } from '../../../project/read-text.ts';
import { appModules } from '../../../project/source-files.ts';

const PACKAGE_IMPORT = /\bfrom\s*['"]((?!@angular\/|@nativescript\/(?:core|angular))(?:\w|@\w)[^'"]*)['"]/g;

function isViewEngine(specifier: string, root: string): boolean {
  const { name, subpath } = splitSpecifier(specifier);
  const folder = findPackage(name, root);
  if (!folder) return false;
  const facts = readJson<PackageJson & { peerDependencies?: object }>(folder, 'package.json')!;
  const needs = { ...facts.dependencies, ...facts.devDependencies, ...facts.peerDependencies };
  if (!('@angular/core' in needs) && !/angular|\bngx?\b/.test(specifier)) return false;
  const cwd = join(folder, subpath);
  const files = globSync('**/*.{d.ts,metadata.json}', { cwd, deep: 2, ignore: ['node_modules', 'angular'] });
  if (files.some((file) => file.endsWith('.json'))) return true;
  const typings = files.map((file) => readText(join(cwd, file))).join('');
  return /\bclass \w+Module\b/.test(typings) && !typings.includes('ɵmod');
}

export function findViewEngineLibrary(project: Project): string | undefined {
  const specifiers = [...appModules(project, ['**/*.ts']).values()].flatMap((file) =>
    [...readText(join(project.sourceDir, file)).matchAll(PACKAGE_IMPORT)].map(([, specifier]) => specifier),
  );
  return [...new Set(specifiers)].find((specifier) => isViewEngine(specifier, project.root));
}
