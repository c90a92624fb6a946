/** Tells which of an app's packages are, or stand on, native plugins with no web implementation. */
import { globSync } from 'tinyglobby';
import { findImplementation } from '../bundler/implementations/find.ts';
import { missingPluginRemedy } from '../bundler/implementations/plugin.ts';
import { hasNativeParts } from '../bundler/implementations/twins.ts';
import { type PackageJson, readJson } from '../project/config-files.ts';
import { findPackage, realPath, splitSpecifier } from '../project/paths.ts';
import type { Project } from '../project/project.ts';
import type { FileFinding } from './finding.ts';

export type PluginChecker = (specifier: string, line: number) => FileFinding[];

/** nsweb stands in for core, and runs these as they are. */
const SUPPORTED =
  /^(@nativescript\/(core|angular|theme|zone-js|tailwind|types.*|unit-test-runner)|tns-(core-modules.*|platform-declarations)|nativescript-(angular|vue|theme-core)|(@nativescript-community\/)?(svelte-native|solid-js)|react-nativescript|dominative|nsweb)$/;

export function pluginChecker(project: Project): PluginChecker {
  const known = new Map<string, string[]>();

  /** The package itself if it is native, else the native ones among the plugins that it depends on. */
  function nativeBehind(name: string, from: string): string[] {
    const folder = !SUPPORTED.test(name) && !findImplementation(name, project) && findPackage(name, from);
    if (!folder) return [];
    if (known.has(folder)) return known.get(folder)!;
    // Plugins may depend on each other.
    known.set(folder, []);
    const hasWebFiles = (): boolean =>
      globSync('**/*.web.{js,mjs}', { cwd: folder, ignore: ['node_modules'] }).length > 0;
    const { dependencies = {}, nativescript } = readJson<PackageJson>(folder, 'package.json')!;
    const isPlugin =
      nativescript || [name, ...Object.keys(dependencies)].some((each) => each.includes('nativescript'));
    const inDependencies = (): string[] =>
      Object.keys(dependencies).flatMap((each) => nativeBehind(each, realPath(folder)));
    const native = hasNativeParts(folder) && !hasWebFiles() ? [name] : isPlugin ? inDependencies() : [];
    known.set(folder, [...new Set(native)]);
    return known.get(folder)!;
  }

  return (specifier, line) => {
    if (/^([.~]|@\/|\w+:|$)/.test(specifier) || findImplementation(specifier, project)) return [];
    const imported = splitSpecifier(specifier).name;
    return nativeBehind(imported, project.root).map((name) => {
      const remedy = (name === imported ? '' : `${imported} depends on it. `) + missingPluginRemedy(name);
      return { kind: 'plugin', name, line, remedy };
    });
  };
}
