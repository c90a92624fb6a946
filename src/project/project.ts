/** Finds a NativeScript app in a folder: its source, entry, resources and identity. */
import type { TsConfigResult } from 'get-tsconfig';
import { existsSync, realpathSync } from 'node:fs';
import { basename, dirname, join, relative, resolve } from 'node:path';
import { globSync } from 'tinyglobby';
import { normalizePath } from 'vite';
import type { Flavour } from '../bundler/flavours/flavour.ts';
import { detectFlavour } from '../bundler/flavours/index.ts';
import { correctCase } from './letter-case.ts';
import { type Look, scriptEndings } from './look.ts';
import { findFile, findPackage, isInside } from './paths.ts';
import {
  checkUtf8,
  type NativeScriptConfig,
  type PackageJson,
  readConfig,
  readJson,
  readTsconfig,
} from './config-files.ts';
import { UserError } from './user-error.ts';

export interface Project {
  /** The folder with package.json. Like every path here, it is absolute, with forward slashes. */
  root: string;
  /** What `~/` stands for. */
  sourceDir: string;
  resourcesDir: string;
  entry: string;
  id: string;
  name: string;
  look: Look;
  flavour: Flavour;
  packageJson: PackageJson;
  config: NativeScriptConfig;
  tsconfig?: TsConfigResult;
}

/** nsweb carries core, so the app's own copy need not be installed. */
const CORE_PACKAGES = ['@nativescript/core', 'tns-core-modules'];
const NOT_SOURCE = [
  '**/node_modules',
  '**/App_Resources',
  '**/tns_modules',
  '**/*.d.ts',
  '**/*.{spec,test}.*',
];
const BESIDE_SOURCE = ['platforms', 'hooks', 'web-plugins', '*.config.*'];

export function realPath(path: string): string {
  return normalizePath(existsSync(path) ? realpathSync(path) : path);
}

export function relativeToProject(project: Project, file: string): string {
  return normalizePath(relative(project.root, file));
}

/** Files of the source folder, relative to it, in a stable order. */
export function sourceFiles(project: Project, patterns: string[]): string[] {
  const ignore = project.sourceDir === project.root ? [...NOT_SOURCE, ...BESIDE_SOURCE] : NOT_SOURCE;
  return globSync(patterns, { cwd: project.sourceDir, ignore, caseSensitiveMatch: false }).sort();
}

export function notInstalled(root: string, names: string[]): string {
  const subject = names.length === 1 ? `${names[0]} is` : `${names.join(', ')} are`;
  return `${subject} listed in package.json but not installed. Run "npm install" in ${root}.`;
}

function findEntry(root: string, config: NativeScriptConfig, packageJson: PackageJson, look: Look): string {
  const appPath =
    config.appPath ?? (existsSync(join(root, 'app')) || !existsSync(join(root, 'src')) ? 'app' : 'src');
  // Before NativeScript 7, `main` stood in the source folder's own package.json and was relative to it.
  const main =
    config.main ?? packageJson.main ?? readJson<PackageJson>(root, join(appPath, 'package.json'))?.main;
  const candidates = main ? [main, join(appPath, main)] : [join(appPath, 'app'), join(appPath, 'main')];
  for (const candidate of candidates) {
    const path = resolve(root, candidate).replace(/\.[jt]s$/, '');
    const endings = [...scriptEndings(look), ''];
    // As written first: `App.vue` often stands beside `app.ts`.
    const entry = findFile(path, endings) ?? findFile(correctCase(path), endings);
    if (entry) return entry;
  }
  throw new UserError(
    main
      ? `The app's entry, ${main}, does not exist in ${root}. Create it, or correct "main" in ${config.main ? 'the NativeScript config' : 'package.json'}.`
      : `The app in ${root} has no entry. Set "main" in package.json to the file that calls Application.run, such as app/app.ts.`,
  );
}

/** An app that has only some of its dependencies may still run; each missing one is reported where it is imported. */
function checkInstalled(root: string, packageJson: PackageJson): void {
  const needed = Object.keys(packageJson.dependencies ?? {}).filter((name) => !CORE_PACKAGES.includes(name));
  if (needed.length > 0 && !needed.some((name) => findPackage(name, root))) {
    throw new UserError(notInstalled(root, needed));
  }
}

export async function loadProject(dir: string, look: Look): Promise<Project> {
  const root = realPath(resolve(dir));
  const packageJson = readJson<PackageJson>(root, 'package.json');
  const foundConfig = packageJson && (await readConfig(root));
  const declared = { ...packageJson?.dependencies, ...packageJson?.devDependencies };
  if (
    !packageJson ||
    !(foundConfig || packageJson.nativescript || CORE_PACKAGES.some((name) => name in declared))
  ) {
    const cause = !existsSync(root)
      ? 'the folder does not exist'
      : packageJson
        ? 'its package.json does not list @nativescript/core'
        : 'it has no package.json';
    throw new UserError(
      `There is no NativeScript app in ${root}: ${cause}. Give the folder that holds the app's package.json.`,
    );
  }

  checkUtf8(root);
  const flavour = detectFlavour({ root, packageJson });
  const config = foundConfig ?? {};
  const entry = findEntry(root, config, packageJson, look);
  checkInstalled(root, packageJson);
  const configured = config.appPath && resolve(root, config.appPath);
  const sourceDir = normalizePath(configured && isInside(entry, configured) ? configured : dirname(entry));
  const resourcesDirs = [
    resolve(root, config.appResourcesPath ?? 'App_Resources'),
    join(sourceDir, 'App_Resources'),
  ];
  const name = config.name || packageJson.name?.replace(/^@.*\//, '').trim() || basename(root);
  return {
    root,
    sourceDir,
    resourcesDir: normalizePath(resourcesDirs.find(existsSync) ?? resourcesDirs[0]),
    entry,
    id: config.id ?? packageJson.nativescript?.id ?? name,
    name,
    look,
    flavour,
    packageJson,
    config,
    tsconfig: readTsconfig(root),
  };
}
