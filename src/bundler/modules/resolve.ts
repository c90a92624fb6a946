/** Resolves the imports that NativeScript's bundlers understand and Vite does not: aliases, paths and plugins. */
import { createPathsMatcher } from 'get-tsconfig';
import { dirname, isAbsolute, join } from 'node:path';
import type { Plugin, Rolldown } from 'vite';
import { correctCase } from '../../project/letter-case.ts';
import { notInstalled } from '../../project/packages.ts';
import { findPackage, isFile, isOwnFile, splitSpecifier } from '../../project/paths.ts';
import { type Project, relativeToProject } from '../../project/project.ts';
import { readText } from '../../project/read-text.ts';
import { lineAt, UserError } from '../../project/user-error.ts';
import type { Context } from '../context.ts';
import { isShortPath } from '../old-paths/paths.ts';
import { legacyModuleId } from '../old-paths/plugin.ts';
import { isOptionalRequire } from '../scripts/optional-require.ts';
import { parseScript } from '../scripts/syntax.ts';
import { findWebForm } from '../web-forms/find.ts';
import { absentPluginId } from '../web-forms/plugin.ts';
import { faultyModule, throwingModule } from './faulty-module.ts';

const APP_CONFIG_ID = '\0nsweb:app-config';
const UNRESOLVED = '\0nsweb:unresolved:';

/** The paths that `~/`, `@/` or the app's tsconfig make of a specifier. */
function createAliasMatcher(project: Project): (specifier: string) => string[] {
  const matchPaths = project.tsconfig && createPathsMatcher(project.tsconfig);
  return (specifier) => [
    ...(/^[~@]\//.test(specifier) ? [project.sourceDir + specifier.slice(1)] : []),
    ...(matchPaths?.(specifier) ?? []).filter((path) => !path.includes('/node_modules/')),
  ];
}

function unresolved(project: Project, specifier: string, importerId: string): UserError {
  // The script of a component has a query.
  const importer = importerId.replace(/\?\w+&type=.*/, '');
  const { name } = splitSpecifier(specifier);
  const { dependencies, devDependencies } = project.packageJson;
  const isPath = /^(\.|[~@]\/)/.test(specifier);
  const message = isPath
    ? `The file "${specifier}" does not exist. Create it, or correct the import.`
    : findPackage(name, project.root)
      ? `The package ${name} has no "${specifier}". Correct the import.`
      : name in { ...dependencies, ...devDependencies }
        ? notInstalled(project.root, [name])
        : `The package ${name} is not installed. Run "npm install ${name}" in ${project.root}, or correct the import.`;
  const source = isFile(importer) ? readText(importer) : '';
  const offset = Math.max(source.indexOf(`'${specifier}'`), source.indexOf(`"${specifier}"`));
  return new UserError(message, {
    file: relativeToProject(project, importer),
    line: offset < 0 ? undefined : lineAt(source, offset),
  });
}

/** Whether an import was resolved to the module that reports it missing. */
export function isUnresolved(resolved: Rolldown.ResolvedId | null): boolean {
  return !!resolved?.id.startsWith(UNRESOLVED);
}

export function resolvePlugin(context: Context): Plugin {
  const matchAliases = createAliasMatcher(context.project);

  async function resolveSpecifier(
    bundler: Rolldown.PluginContext,
    specifier: string,
    importer: string,
    options: Rolldown.PluginContextResolveOptions,
  ): Promise<Rolldown.ResolveIdResult> {
    const { project } = context;
    const resolve = (id: string, from = importer): Promise<Rolldown.ResolvedId | null> =>
      bundler.resolve(id, from, { ...options, skipSelf: true });

    if (isOwnFile(importer)) {
      if (specifier === '~/package.json') return APP_CONFIG_ID;
      // A plugin's web form builds on the app's copy of that plugin, and a flavour's glue on the app's framework.
      const isForApp = !/\/dist\/(core|engine|platform|shell)\//.test(importer) && !specifier.startsWith('.');
      if (!isForApp) return undefined;
      return findWebForm(specifier, project) ?? (await resolve(specifier, project.entry)) ?? undefined;
    }

    // Wherever it lies: a monorepo keeps part of an app's code beside the app's folder.
    const isAppCode = isAbsolute(importer) && !importer.includes('/node_modules/');
    if (!specifier.startsWith('.')) {
      const webForm = findWebForm(specifier, project);
      // A web form may build on the plugin that it stands for.
      if (webForm && webForm !== importer) return webForm;
      for (const path of isAppCode || specifier.startsWith('~/') ? matchAliases(specifier) : []) {
        const aliased = await resolve(path);
        if (aliased) return aliased;
      }
      if (specifier === '~/package.json') return APP_CONFIG_ID;
      // Short paths such as `color` and `http` are also the names of packages, which win if they are installed.
      const legacy = legacyModuleId(specifier);
      if (
        legacy &&
        !(isShortPath(specifier) && findPackage(splitSpecifier(specifier).name, dirname(importer)))
      )
        return legacy;
    }

    // As in a native build, the app's packages serve every importer.
    const resolved =
      (await resolve(specifier)) ??
      (specifier.startsWith('.') ? null : await resolve(specifier, project.entry));
    if (resolved) return resolved;
    const paths = specifier.startsWith('.') ? [join(dirname(importer), specifier)] : matchAliases(specifier);
    for (const path of isAppCode ? paths : []) {
      const respelled = await resolve(correctCase(path));
      if (respelled) return respelled;
    }
    // An installed package whose entry cannot be found has only native members.
    const { name, subpath } = splitSpecifier(specifier);
    if (!specifier.startsWith('.') && !subpath && findPackage(name, project.root))
      return absentPluginId(name);
    return isAppCode
      ? UNRESOLVED + encodeURIComponent(JSON.stringify([specifier, importer])) + '.js'
      : undefined;
  }

  return {
    name: 'nsweb:resolve',
    enforce: 'pre',
    resolveId: {
      // eslint-disable-next-line no-control-regex -- a NUL marks a generated module
      filter: { id: { exclude: [/^(\/|\x00|[a-z]+:)/i] } },
      handler(specifier, importer, options) {
        return importer ? resolveSpecifier(this, specifier, importer, options) : undefined;
      },
    },
    load: {
      filter: { id: /nsweb:(app-config|unresolved:)/ },
      handler(id) {
        const { project } = context;
        if (id === APP_CONFIG_ID) {
          // Not the whole config: it would be published with the site.
          const { id: appId, name, config } = project;
          return `export default ${JSON.stringify({ id: appId, name, profiling: config.profiling })};`;
        }
        const [specifier, importer] = JSON.parse(
          decodeURIComponent(id.slice(UNRESOLVED.length, -3)),
        ) as string[];
        const error = unresolved(project, specifier, importer);
        return isFile(importer) &&
          isOptionalRequire(specifier, parseScript(readText(importer), importer, context.flavour))
          ? throwingModule(error)
          : faultyModule(context, error, importer);
      },
    },
  };
}
