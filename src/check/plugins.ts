/** Tells which of an app's packages are native plugins with no web form. */
import { globSync } from 'tinyglobby';
import { findWebForm, WEB_PLUGINS_FOLDER } from '../bundler/web-forms/find.ts';
import { findPackage, splitSpecifier } from '../project/paths.ts';
import type { Project } from '../project/project.ts';
import type { FileFinding } from './finding.ts';

export type PluginChecker = (specifier: string, line: number) => FileFinding[];

/** nsweb stands in for core, and runs these as they are. */
const SUPPORTED =
  /^(@nativescript\/(core|angular|theme)|tns-core-modules|nativescript-(vue|angular|theme-core)|nsweb)$/;
const NATIVE_FILES = [
  '**/*.{android,ios}.{js,mjs}',
  'platforms/**/*.{aar,jar,java,kt,gradle,swift,m}',
  'platforms/ios/Podfile',
];

export function pluginChecker(project: Project): PluginChecker {
  const known = new Map<string, boolean>();
  const isNative = (name: string): boolean => {
    if (!known.has(name)) {
      const cwd = findPackage(name, project.root);
      known.set(name, !!cwd && globSync(NATIVE_FILES, { cwd, ignore: ['node_modules'] }).length > 0);
    }
    return known.get(name)!;
  };
  return (specifier, line) => {
    const { name } = splitSpecifier(specifier);
    if (/^([.~]|@\/|\w+:|$)/.test(specifier) || SUPPORTED.test(name) || !isNative(name)) return [];
    if (findWebForm(specifier, project) ?? findWebForm(name, project)) return [];
    const remedy = `Write one in ${WEB_PLUGINS_FOLDER}/${name}.ts, or use it only where \`isAndroid\` or \`isIOS\` is true.`;
    return [{ kind: 'plugin', name, line, remedy }];
  };
}
