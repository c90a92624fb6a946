/** Finds a NativeScript app in a folder: its source, entry, resources and identity. */
import { existsSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { normalizePath } from 'vite';
import {
  checkUtf8,
  type NativeScriptConfig,
  type PackageJson,
  readConfig,
  readJson,
  readTsconfig,
} from './config-files.ts';
import { detectFlavour } from './flavour.ts';
import { correctCase } from './letter-case.ts';
import { scriptEndings } from './look.ts';
import { isListed, notInstalled } from './packages.ts';
import { findFile, findPackage, isFile, isInside, realPath } from './paths.ts';
import { type Target, targetOf } from './platform.ts';
import type { Project } from './project.ts';
import type { Settings } from './settings/keys.ts';
import { readSettings } from './settings/read.ts';
import { UserError } from './user-error.ts';
import { declaresBefore } from './versions.ts';

const BUNDLER = '@nativescript/webpack';
const CORE_PACKAGES = ['@nativescript/core', 'tns-core-modules'];
/** nsweb bundles these, so the app's own copies need not be installed. A newer Angular asks for its own itself. */
const BUNDLED =
  /^(@nativescript\/(core|angular)|tns-core-modules|nativescript-angular|@angular\/.*|rxjs.*|zone\.js|reflect-metadata)$/;

function findEntry(
  root: string,
  config: NativeScriptConfig,
  packageJson: PackageJson,
  target: Target,
): string {
  const appPath =
    config.appPath ?? (existsSync(join(root, 'app')) || !existsSync(join(root, 'src')) ? 'app' : 'src');
  // Before NativeScript 7, `main` stood in the source folder's own package.json and was relative to it.
  const main =
    config.main ?? packageJson.main ?? readJson<PackageJson>(root, join(appPath, 'package.json'))?.main;
  const candidates = main ? [main, join(appPath, main)] : [join(appPath, 'app'), join(appPath, 'main')];
  for (const candidate of candidates) {
    const path = resolve(root, candidate).replace(/\.[jt]s$/, '');
    const endings = [...scriptEndings(target), ''];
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

/** What `~/` stands for, and where app.css is. From its version 5, @nativescript/webpack goes by the entry alone. */
function findSourceDir(
  root: string,
  config: NativeScriptConfig,
  packageJson: PackageJson,
  entry: string,
): string {
  const app = { root, packageJson };
  const followsEntry = isListed(app, BUNDLER) && !declaresBefore(app, BUNDLER, '5');
  const configured = !followsEntry && config.appPath && resolve(root, config.appPath);
  return configured && isInside(entry, configured) ? configured : dirname(entry);
}

/** An app that has only some of its dependencies may still run; each missing one is reported where it is imported. */
function checkInstalled(root: string, packageJson: PackageJson): void {
  const needed = Object.keys(packageJson.dependencies ?? {}).filter((name) => !BUNDLED.test(name));
  if (needed.length > 0 && !needed.some((name) => findPackage(name, root))) {
    throw new UserError(notInstalled(root, needed));
  }
}

/** `nsweb/testing` tells them to the command that it starts. */
function replacedPlugins(): Record<string, string> {
  const files = JSON.parse(process.env.NSWEB_REPLACED_PLUGINS ?? '{}') as Record<string, string>;
  return Object.fromEntries(
    Object.entries(files).map(([name, file]) => {
      if (isFile(file)) return [name, realPath(file)];
      throw new UserError(
        `${file} does not exist, so it cannot replace ${name}. Correct the test's "plugins" option.`,
      );
    }),
  );
}

/** `options` are the command's, and win over the app's settings where they are given. */
export async function loadProject(dir: string, options: Settings = {}): Promise<Project> {
  const root = realPath(resolve(dir));
  const packageJson = readJson<PackageJson>(root, 'package.json');
  const foundConfig = packageJson && (await readConfig(root));
  const declared = { ...packageJson?.dependencies, ...packageJson?.devDependencies };
  if (
    !packageJson ||
    !(
      foundConfig ||
      packageJson.nativescript ||
      existsSync(join(root, 'App_Resources')) ||
      CORE_PACKAGES.some((name) => name in declared)
    )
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
  const settings = await readSettings(root, options);
  const target = targetOf(settings, options);
  const config = foundConfig ?? {};
  const entry = findEntry(root, config, packageJson, target);
  const flavour = detectFlavour({ root, packageJson }, entry);
  checkInstalled(root, packageJson);
  const sourceDir = normalizePath(findSourceDir(root, config, packageJson, entry));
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
    ...target,
    flavour,
    packageJson,
    config,
    settings,
    replacedPlugins: replacedPlugins(),
    tsconfig: readTsconfig(root),
  };
}
