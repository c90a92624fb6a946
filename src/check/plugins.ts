/** Tells what an app's imports of plugins lack: a web implementation, one of its exports, or a native API that a plugin uses. */
import { globSync } from 'tinyglobby';
import { findImplementation } from '../bundler/implementations/find.ts';
import { indexOf, lackingExports, lackingRemedy } from '../bundler/implementations/lacking.ts';
import { type Manifest, manifests } from '../bundler/implementations/manifests.ts';
import { hasNativeParts } from '../bundler/implementations/plain.ts';
import { missingPluginRemedy } from '../bundler/implementations/plugin.ts';
import { type PackageJson, readJson } from '../project/config-files.ts';
import { isListed } from '../project/packages.ts';
import { findPackage, realPath, splitSpecifier } from '../project/paths.ts';
import type { Project } from '../project/project.ts';
import type { FileFinding } from './finding.ts';
import { nativeUsesBehind } from './plain-plugins.ts';

/** `used` gives the exports that the file uses. */
export type PluginChecker = (specifier: string, line: number, used?: () => string[]) => FileFinding[];

/** A plugin of the app's whose web implementation is not whole. `nsweb check --json` prints these as they are. */
export type LimitedPlugin = Required<Pick<Manifest, 'name' | 'state' | 'unsupported' | 'notes'>>;

/** nsweb stands in for core, and runs these as they are. */
const SUPPORTED =
  /^(@nativescript\/(core|angular|theme|zone-js|tailwind|types.*|unit-test-runner)|tns-(core-modules.*|platform-declarations)|nativescript-(angular|vue|theme-core)|(@nativescript-community\/)?(svelte-native|solid-js)|react-nativescript|dominative|nsweb)$/;

function dependenciesOf(folder: string): string[] {
  return Object.keys(readJson<PackageJson>(folder, 'package.json')!.dependencies ?? {});
}

function isPlugin(name: string, folder: string): boolean {
  const { nativescript } = readJson<PackageJson>(folder, 'package.json')!;
  return !!nativescript || [name, ...dependenciesOf(folder)].some((each) => each.includes('nativescript'));
}

function manifestBehind(specifier: string, project: Project): Manifest | undefined {
  const file = findImplementation(specifier, project);
  return file ? manifests().find((manifest) => indexOf(manifest) === file) : undefined;
}

export function pluginChecker(project: Project): PluginChecker {
  const known = new Map<string, string[]>();
  const read = new Set<string>();
  const said = new Set<string>();

  /** The package itself if it is native, else the native ones among the plugins that it depends on. */
  function nativeBehind(name: string, from: string): string[] {
    const folder = !SUPPORTED.test(name) && !findImplementation(name, project) && findPackage(name, from);
    if (!folder) return [];
    if (known.has(folder)) return known.get(folder)!;
    // Plugins may depend on each other.
    known.set(folder, []);
    const hasWebFiles = (): boolean =>
      globSync('**/*.web.{js,mjs}', { cwd: folder, ignore: ['node_modules'] }).length > 0;
    const inDependencies = (): string[] =>
      isPlugin(name, folder)
        ? dependenciesOf(folder).flatMap((each) => nativeBehind(each, realPath(folder)))
        : [];
    const native = hasNativeParts(folder, project.look) && !hasWebFiles() ? [name] : inDependencies();
    known.set(folder, [...new Set(native)]);
    return known.get(folder)!;
  }

  function runsAsItIs(specifier: string, folder: string): boolean {
    const { name } = splitSpecifier(specifier);
    const isOwn = SUPPORTED.test(name) || [specifier, name].some((each) => findImplementation(each, project));
    return !isOwn && isPlugin(name, folder) && !nativeBehind(name, folder).includes(name);
  }

  function lackingAmong(specifier: string, line: number, used: () => string[]): FileFinding[] {
    const manifest = manifestBehind(specifier, project);
    if (!manifest) return [];
    const lacking = lackingExports(manifest, project);
    return (lacking.size > 0 ? used() : [])
      .filter((name) => lacking.has(name) && !lacking.get(name))
      .map((name) => ({
        kind: 'export',
        name: `${specifier}.${name}`,
        line,
        remedy: lackingRemedy(manifest),
      }));
  }

  return (specifier, line, used = () => []) => {
    if (/^([.~]|@\/|\w+:|$)/.test(specifier)) return [];
    if (findImplementation(specifier, project)) return lackingAmong(specifier, line, used);
    const imported = splitSpecifier(specifier).name;
    const absent = nativeBehind(imported, project.root).map((name): FileFinding => {
      const remedy = (name === imported ? '' : `${imported} depends on it. `) + missingPluginRemedy(name);
      return { kind: 'plugin', name, line, remedy };
    });
    // What is inside a plugin is said at its first import only.
    const inside = read.has(specifier) ? [] : nativeUsesBehind(specifier, project, runsAsItIs);
    read.add(specifier);
    const unsaid = inside.filter(({ remedy }) => !said.has(remedy));
    for (const { remedy } of unsaid) said.add(remedy);
    return [...absent, ...unsaid.map((finding) => ({ ...finding, line }))];
  };
}

/** Each has the name by which the app lists it. They are no findings, since the app may not need what they lack. */
export function limitedPlugins(project: Project): LimitedPlugin[] {
  return manifests().flatMap((manifest) => {
    const { state, unsupported = [], notes = '', alsoAnswersTo = [] } = manifest;
    return [manifest.name, ...alsoAnswersTo]
      .filter((name) => state !== 'works' && isListed(project, splitSpecifier(name).name))
      .filter((name) => !findImplementation(name, project) || manifestBehind(name, project))
      .map((name) => ({ name, state, unsupported, notes }));
  });
}

export function describeLimits({ name, state, unsupported, notes }: LimitedPlugin): string {
  const summary = state === 'ignored' ? 'is ignored: its calls succeed and do nothing' : 'works partly';
  const lacking = unsupported.length > 0 && `It does not support ${unsupported.join('; ')}.`;
  const plain = notes.replace(/\[([^\]]+)\]\(([^)]+)\)/g, '$1 (docs/$2)');
  return [`Note: ${name} ${summary}.`, lacking, plain].filter(Boolean).join(' ');
}
