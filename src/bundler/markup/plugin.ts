/** Turns a markup file into a module that holds its text and registers the packages that its `xmlns` name. */
import type { Plugin } from 'vite';
import { notInstalled } from '../../project/packages.ts';
import { findPackage, splitSpecifier } from '../../project/paths.ts';
import { relativeToProject } from '../../project/project.ts';
import { readText } from '../../project/read-text.ts';
import { UserError } from '../../project/user-error.ts';
import type { Context } from '../context.ts';
import { hotModule } from '../dev/hot-modules.ts';
import { faultyModule, throwingModule } from '../modules/faulty-module.ts';
import { checkPage } from '../modules/registry.ts';
import { findImplementation } from '../implementations/find.ts';
import { addElementsIn } from './elements.ts';
import { packageModules } from './package-modules.ts';
import { emptyMarkup, isForLook, type MarkupElement, scanMarkup } from './scan.ts';

function checkDefaultPages(elements: MarkupElement[], file: string, context: Context): void {
  for (const element of elements) {
    const { defaultPage } = element.attributes;
    if (!defaultPage || defaultPage.includes('{{') || !isForLook(element, context.project.look)) continue;
    const fault = checkPage(context, defaultPage, file, element.line);
    if (fault) throw fault;
  }
}

/** Namespaces that name the app's own folders need nothing here: all of those are registered already. */
function packageNamespaces(
  elements: MarkupElement[],
  file: string,
  { project, logger }: Context,
): Set<string> {
  const namespaces = new Set<string>();
  for (const { attributes, line } of elements) {
    for (const [attribute, namespace] of Object.entries(attributes)) {
      if (!/^xmlns(:|$)/.test(attribute) || /^(\w+:|[.~/]|$)/.test(namespace)) continue;
      const { name } = splitSpecifier(namespace);
      if (
        name === '@nativescript/core' ||
        name === 'nsweb' ||
        findImplementation(namespace, project) ||
        name === 'tns-core-modules' ||
        findPackage(name, project.root)
      ) {
        namespaces.add(namespace);
      } else if (project.packageJson.dependencies?.[name]) {
        const place = { file: relativeToProject(project, file), line };
        logger.warn(
          `${new UserError(notInstalled(project.root, [name]), place).message} Until then its elements are empty.`,
        );
      }
    }
  }
  return namespaces;
}

function compile(file: string, context: Context): string {
  const { project } = context;
  const source = readText(file);
  const elements = scanMarkup(source, relativeToProject(project, file));
  if (elements.length === 0) {
    const error = emptyMarkup(relativeToProject(project, file));
    context.logger.warn(error.message);
    return throwingModule(error);
  }
  checkDefaultPages(elements, file, context);
  const registrations = [...packageNamespaces(elements, file, context)]
    .flatMap((namespace) => packageModules(namespace, elements, project))
    .map(
      ([name, id]) =>
        `globalThis.registerModule(${JSON.stringify(name)}, () => require(${JSON.stringify(id)}));\n`,
    );
  return `${addElementsIn(source)}${registrations.join('')}module.exports = ${JSON.stringify(source)};`;
}

function compileOrFault(file: string, context: Context): string {
  try {
    return compile(file, context);
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    return faultyModule(context, error, file);
  }
}

export function markupPlugin(context: Context): Plugin {
  return {
    name: 'nsweb:markup',
    enforce: 'pre',
    load: {
      filter: { id: /\.xml$/i },
      handler(file) {
        this.addWatchFile(file);
        const { project, isDev } = context;
        const code = compileOrFault(file, context);
        return { code: isDev ? hotModule(project, file, 'module.exports', code) : code, moduleType: 'js' };
      },
    },
  };
}
