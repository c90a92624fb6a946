/** Finds a library that the app's own compiler cannot use, among those that the app imports. */
import { join } from 'node:path';
import { globSync } from 'tinyglobby';
import { type PackageJson, readJson } from '../../../project/config-files.ts';
import { isListed } from '../../../project/packages.ts';
import { findPackage, splitSpecifier } from '../../../project/paths.ts';
import type { Project } from '../../../project/project.ts';
import { readText } from '../../../project/read-text.ts';
import { appModules } from '../../../project/source-files.ts';

const PACKAGE_IMPORT = /\bfrom\s*['"]((?!@angular\/|@nativescript\/(?:core|angular))(?:\w|@\w)[^'"]*)['"]/g;

/** Of View Engine, Angular's compiler before Ivy. */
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

export function readSources(project: Project): string[] {
  return [...appModules(project, ['**/*.ts']).values()].map((file) =>
    readText(join(project.sourceDir, file)),
  );
}

function importedBy(sources: string[]): string[] {
  return [
    ...new Set(sources.flatMap((source) => [...source.matchAll(PACKAGE_IMPORT)].map(([, name]) => name))),
  ];
}

export function findViewEngineLibrary(project: Project, sources: string[]): string | undefined {
  return importedBy(sources).find((specifier) => isViewEngine(specifier, project.root));
}

/** Without its typings, the compiler cannot tell what a module or a service of it is. */
export function findUninstalledLibrary(project: Project, sources: string[]): string | undefined {
  return importedBy(
    sources.filter((source) => /\b(imports|providers):|@(Component|Injectable)\b/.test(source)),
  )
    .map((specifier) => splitSpecifier(specifier).name)
    .find((name) => isListed(project, name) && !findPackage(name, project.root));
}
