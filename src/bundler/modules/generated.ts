/** The modules that resolution answers with when there is no file: the app's config, nothing, and a fault. */
import type { Plugin, Rolldown } from 'vite';
import { notInstalled } from '../../project/packages.ts';
import { findPackage, isFile, splitSpecifier } from '../../project/paths.ts';
import { type Project, relativeToProject } from '../../project/project.ts';
import { readText } from '../../project/read-text.ts';
import { lineAt, UserError } from '../../project/user-error.ts';
import type { Context } from '../context.ts';
import { applies } from '../legacy/rules.ts';
import { isOptionalRequire } from '../scripts/optional-require.ts';
import { parseScript } from '../scripts/syntax.ts';
import { stubCode } from '../implementations/plugin.ts';
import { faultyModule, throwingModule } from './faulty-module.ts';

export const APP_CONFIG_ID = '\0nsweb:generated:app-config.cjs';
export const EMPTY_ID = '\0nsweb:generated:empty.cjs';
const UNRESOLVED = '\0nsweb:generated:unresolved:';

export function unresolvedId(specifier: string, importer: string): string {
  return `${UNRESOLVED}${encodeURIComponent(JSON.stringify([specifier, importer]))}.js`;
}

/** Whether an import was resolved to the module that reports it missing. */
export function isUnresolved(resolved: Rolldown.ResolvedId | null): boolean {
  return !!resolved?.id.startsWith(UNRESOLVED);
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

export function generatedModulesPlugin(context: Context): Plugin {
  const { project, flavour } = context;
  return {
    name: 'nsweb:generated',
    enforce: 'pre',
    load: {
      filter: { id: /nsweb:generated:/ },
      handler(id) {
        if (id === EMPTY_ID) return 'module.exports = {};';
        if (id === APP_CONFIG_ID) {
          // Not the whole config: it would be published with the site.
          const { id: appId, name, config, packageJson } = project;
          const facts = { id: appId, name, version: packageJson.version, profiling: config.profiling };
          return `module.exports = ${JSON.stringify(facts)};`;
        }
        const [specifier, importer] = JSON.parse(
          decodeURIComponent(id.slice(UNRESOLVED.length, -3)),
        ) as string[];
        const error = unresolved(project, specifier, importer);
        const program = isFile(importer) ? parseScript(readText(importer), importer, flavour) : undefined;
        if (isOptionalRequire(specifier, program) || context.additions.externals.includes(specifier))
          return throwingModule(error);
        if (
          applies('optionalBundler', project) &&
          !specifier.includes('nativescript') &&
          importer !== project.entry
        ) {
          context.logger.warn(error.message);
          return throwingModule(error);
        }
        const { name } = splitSpecifier(specifier);
        const isPlugin =
          /^[^.~]*nativescript/.test(name) &&
          !name.startsWith('@nativescript/core') &&
          !findPackage(name, project.root);
        if (!isPlugin && !importer.includes('/node_modules/')) return faultyModule(context, error, importer);
        // A plugin would most likely be a stub if it were installed, and what a package lacks the app may never use.
        context.logger.warn(`${error.message} Until then a stub takes its place.`);
        return stubCode(specifier, project.root, 'It is not installed.');
      },
    },
  };
}
